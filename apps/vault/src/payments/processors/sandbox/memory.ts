import { appendFileSync, existsSync, readFileSync } from 'node:fs';
import { LRUCache } from 'lru-cache';
import type { Outcome } from '../processor.js';

const MAX_REMEMBERED = 100_000;

/** A payment of the sandbox. It holds nothing of the card. */
export type Remembered =
  | { outcome: Outcome; challenge?: undefined; returnUrl?: string }
  | { challenge: { amount: number; currency: string; returnUrl: string } };

export interface Memory {
  get(paymentId: string): Remembered | undefined;
  set(paymentId: string, payment: Remembered): void;
}

function readLine(line: string): [string, Remembered][] {
  try {
    return [JSON.parse(line) as [string, Remembered]];
  } catch {
    // The last line is empty, or was cut short.
    return [];
  }
}

/** With a `file`, the sandbox outlives a restart of the vault, as a real processor does. */
export function openMemory(file?: string): Memory {
  const payments = new LRUCache<string, Remembered>({ max: MAX_REMEMBERED });
  const lines = file && existsSync(file) ? readFileSync(file, 'utf8').split('\n') : [];
  for (const [id, payment] of lines.flatMap(readLine)) payments.set(id, payment);
  return {
    get: (id) => payments.get(id),
    set(id, payment) {
      payments.set(id, payment);
      if (file) appendFileSync(file, `\n${JSON.stringify([id, payment])}`, { mode: 0o600 });
    },
  };
}
