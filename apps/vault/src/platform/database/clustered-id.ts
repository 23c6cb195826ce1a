import { randomUUID } from 'node:crypto';

const PREFIX_LENGTH = 4;
const IDS_PER_PREFIX = 256;
const PREFIX_LIFETIME_MS = 100;

let run = { prefix: '', left: 0, endsAt: 0 };

/**
 * A version 4 UUID that shares its first 16 bits with the ids made just before it. They then go to
 * the same few pages of an index, where wholly random ones each cost a page. The other 106 bits are
 * its own, and no part of it tells the time.
 */
export function clusteredId(time = performance.now()): string {
  const id = randomUUID();
  if (run.left === 0 || time >= run.endsAt) {
    const prefix = id.slice(0, PREFIX_LENGTH);
    run = { prefix, left: IDS_PER_PREFIX, endsAt: time + PREFIX_LIFETIME_MS };
  }
  run.left--;
  return run.prefix + id.slice(PREFIX_LENGTH);
}
