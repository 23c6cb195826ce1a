import type { Clock } from '../clock.js';
import type { Database, Transaction } from '../database/database.js';
import { eraseExpiredReplies } from '../idempotency/subjects.js';

const EXPIRING = [
  'security_codes',
  'webhook_deliveries',
  'network_token_refusals',
  'idempotency_records',
  'sessions',
  'checkout_sessions',
  'api_keys',
] as const;

/** Small enough that requests are served between batches. */
const BATCH_SIZE = 500;

const eraserOf =
  (table: (typeof EXPIRING)[number]): Eraser =>
  async (tx, time, limit) => {
    const batch = tx.selectFrom(table).select('id').where('expires_at', '<=', time).limit(limit);
    const result = await tx
      .deleteFrom(table)
      .where('id', 'in', batch)
      // Asked again of the row itself, which another vault may have renewed meanwhile.
      .where('expires_at', '<=', time)
      .executeTakeFirstOrThrow();
    return Number(result.numDeletedRows);
  };

/** Repeats `erase`, which says how many rows it met, until none are left. */
export async function eraseInBatches(
  database: Database,
  erase: (tx: Transaction, limit: number) => Promise<number>,
): Promise<void> {
  while ((await database.write((tx) => erase(tx, BATCH_SIZE))) === BATCH_SIZE);
}

/** Erases up to `limit` of the rows that had expired by `time`, and says how many. */
export type Eraser = (tx: Transaction, time: number, limit: number) => Promise<number>;

/** Erases whatever has expired. Several vaults may do this at once. */
export interface Purge {
  /** For a domain that has more to do when its rows go than to delete them. */
  add(eraser: Eraser): void;
  run(): Promise<void>;
}

export function createPurge(database: Database, now: Clock): Purge {
  const erasers = EXPIRING.map(eraserOf);
  return {
    add: (eraser) => void erasers.push(eraser),
    async run() {
      const time = now();
      for (const erase of [...erasers, eraseExpiredReplies])
        await eraseInBatches(database, (tx, limit) => erase(tx, time, limit));
      await database.scrub();
    },
  };
}
