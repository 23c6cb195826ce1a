import type { Transaction } from '../database/database.js';
import type { IdempotencyRow } from '../database/tables.js';

/**
 * Takes a key that is free or expired, and says whether it did. The database makes a second
 * claim wait for the first one's transaction, whichever vault it comes from.
 */
export async function claim(tx: Transaction, row: IdempotencyRow, now: number): Promise<boolean> {
  const { request_hash, reply, expires_at } = row;
  const result = await tx
    .insertInto('idempotency_records')
    .values(row)
    .onConflict((conflict) =>
      conflict
        .column('id')
        .doUpdateSet({ request_hash, reply, expires_at })
        .where('idempotency_records.expires_at', '<=', now),
    )
    .executeTakeFirstOrThrow();
  return result.numInsertedOrUpdatedRows === 1n;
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
