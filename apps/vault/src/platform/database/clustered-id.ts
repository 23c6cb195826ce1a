import { randomUUID } from 'node:crypto';

const PREFIX_LENGTH = 4;
const IDS_PER_PREFIX = 256;

let prefix = '';
let count = 0;

/**
 * A version 4 UUID that shares its first 16 bits with the ids made just before it. They then go to
 * the same few pages of an index, where wholly random ones each cost a page. The other 106 bits are
 * its own, and no part of it tells the time.
 */
export function clusteredId(): string {
  const id = randomUUID();
  if (count++ % IDS_PER_PREFIX === 0) prefix = id.slice(0, PREFIX_LENGTH);
  return prefix + id.slice(PREFIX_LENGTH);
}
