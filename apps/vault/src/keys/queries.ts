import type { Reader, Transaction } from '../db/database.js';
import type { VaultKeyRow } from '../db/tables.js';

/** Every key, oldest version first. */
export function listKeys(db: Reader): Promise<VaultKeyRow[]> {
  return db.selectFrom('vault_keys').selectAll().orderBy('version').execute();
}

/** Of several vaults that start together on a new database, the first one's key stays. */
export async function insertKeyIfAbsent(tx: Transaction, row: VaultKeyRow): Promise<void> {
  await tx
    .insertInto('vault_keys')
    .values(row)
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}

/** Whether the database is in use: nothing is stored in it but by an application. */
export async function hasApplications(db: Reader): Promise<boolean> {
  return (await db.selectFrom('applications').select('id').limit(1).execute()).length > 0;
}
