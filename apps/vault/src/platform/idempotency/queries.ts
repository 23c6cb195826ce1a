import { type Reader, type Transaction } from '../database/database.js';
import { precompile, precompileBlind } from '../database/precompile.js';
import type { IdempotencyRow } from '../database/tables.js';

const insertUnlessTaken = precompile((tx: Transaction, row: IdempotencyRow) =>
  tx
    .insertInto('idempotency_records')
    .values(row)
    .onConflict((conflict) => conflict.column('id').doNothing()),
);

export function findRecord(db: Reader, id: string): Promise<IdempotencyRow | undefined> {
  return db.selectFrom('idempotency_records').selectAll().where('id', '=', id).executeTakeFirst();
}

/**
 * Takes a key that is free or expired, or else gives the record that has it. The database makes a
 * second claim wait for the first one's transaction, whichever vault it comes from.
 */
export async function claim(
  tx: Transaction,
  row: IdempotencyRow,
  now: number,
): Promise<IdempotencyRow | undefined> {
  while ((await insertUnlessTaken(tx, row)).numAffectedRows !== 1n) {
    const earlier = await findRecord(tx, row.id);
    if (earlier && earlier.expires_at > now) return earlier;
    const record = tx.deleteFrom('idempotency_records').where('id', '=', row.id);
    await record.where('expires_at', '<=', now).execute();
  }
  return undefined;
}

const setReply = precompileBlind((tx: Transaction, row: { id: string; reply: Uint8Array }) =>
  tx.updateTable('idempotency_records').set({ reply: row.reply }).where('id', '=', row.id),
);

export async function saveReply(tx: Transaction, reply: Buffer, id: string): Promise<void> {
  await setReply(tx, { id, reply });
}
