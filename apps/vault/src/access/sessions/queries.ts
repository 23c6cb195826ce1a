import type { Reader, SessionRow, Transaction } from '../../platform/index.js';

export async function insertSession(tx: Transaction, row: SessionRow): Promise<void> {
  await tx.insertInto('sessions').values(row).execute();
}

/** The session with this hash, unless it has expired by `time`. */
export function findSession(
  db: Reader,
  column: 'key_hash' | 'nonce_hash',
  hash: string,
  time: number,
): Promise<SessionRow | undefined> {
  return db
    .selectFrom('sessions')
    .selectAll()
    .where(column, '=', hash)
    .where('expires_at', '>', time)
    .executeTakeFirst();
}

/** Stores `row` unless the session is already authorized. Of writes that race, one gets true. */
export async function authorizeOnce(tx: Transaction, row: SessionRow): Promise<boolean> {
  const { id, authorizer_key_hash, grants, expires_at, signature } = row;
  const result = await tx
    .updateTable('sessions')
    .set({ authorizer_key_hash, grants, expires_at, signature })
    .where('id', '=', id)
    .where('authorizer_key_hash', 'is', null)
    .executeTakeFirstOrThrow();
  return result.numUpdatedRows > 0;
}
