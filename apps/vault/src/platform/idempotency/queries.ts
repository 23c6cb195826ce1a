import type { Transaction } from '../database/database.js';
import { precompile } from '../database/precompile.js';
import type { IdempotencyRow } from '../database/tables.js';

const insertUnlessTaken = precompile((tx: Transaction, row: IdempotencyRow) =>
  tx
    .insertInto('idempotency_records')
    .values(row)
    .onConflict((conflict) => conflict.column('id').doNothing()),
);

/**
 * Takes a key that is free or expired, and says whether it did. The database makes a second
 * claim wait for the first one's transaction, whichever vault it comes from.
 */
export async function claim(tx: Transaction, row: IdempotencyRow, now: number): Promise<boolean> {
  const take = async () => (await insertUnlessTaken(tx, row)).numAffectedRows === 1n;
  if (await take()) return true;
  const earlier = tx.deleteFrom('idempotency_records').where('id', '=', row.id);
  await earlier.where('expires_at', '<=', now).execute();
  return take();
}

export async function saveReply(tx: Transaction, id: string, reply: Buffer): Promise<void> {
  await tx.updateTable('idempotency_records').set({ reply }).where('id', '=', id).execute();
}

export function getRecord(tx: Transaction, id: string): Promise<IdempotencyRow> {
  return tx
    .selectFrom('idempotency_records')
    .selectAll()
    .where('id', '=', id)
    .executeTakeFirstOrThrow();
}
