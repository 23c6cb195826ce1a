import type { Clock } from '../clock.js';
import type { Database, Transaction } from '../database/database.js';
import { eraseExpiredReplies } from '../idempotency/subjects.js';

const EXPIRING = [
  'security_codes',
  'token_intents',
  'tokens',
  'webhook_deliveries',
  'network_token_refusals',
  'idempotency_records',
  'sessions',
  'checkout_sessions',
  'api_keys',
] as const;

/** Small enough that requests are served between batches. */
const BATCH_SIZE = 500;

async function deleteBatch(tx: Transaction, table: (typeof EXPIRING)[number], time: number) {
  const batch = tx.selectFrom(table).select('id').where('expires_at', '<=', time).limit(BATCH_SIZE);
  const result = await tx
    .deleteFrom(table)
    .where('id', 'in', batch)
    // Asked again of the row itself, which another vault may have renewed meanwhile.
    .where('expires_at', '<=', time)
    .executeTakeFirstOrThrow();
  return Number(result.numDeletedRows);
}

/** Repeats `erase`, which says how many rows it met, until none are left. */
export async function eraseInBatches(
  database: Database,
  erase: (tx: Transaction, limit: number) => Promise<number>,
): Promise<void> {
  while ((await database.write((tx) => erase(tx, BATCH_SIZE))) === BATCH_SIZE);
}

/** Erases whatever has expired. Several vaults may do this at once. */
export async function purgeExpired(database: Database, now: Clock): Promise<void> {
  const time = now();
  for (const table of EXPIRING)
    await eraseInBatches(database, (tx) => deleteBatch(tx, table, time));
  await eraseInBatches(database, (tx, limit) => eraseExpiredReplies(tx, time, limit));
  await database.scrub();
}
