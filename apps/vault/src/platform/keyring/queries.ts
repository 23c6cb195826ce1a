import type { Database, Reader, Transaction } from '../database/database.js';
import type { VaultKeyRow } from '../database/tables.js';
import type { KeyName } from './wrapping.js';

/** Every key, oldest version first. */
export function listKeys(db: Reader): Promise<VaultKeyRow[]> {
  return db.selectFrom('vault_keys').selectAll().orderBy('version').execute();
}

/** The same, for a write that changes them: no other can until `tx` ends. */
export async function lockKeys(database: Database, tx: Transaction): Promise<VaultKeyRow[]> {
  await database.lock(tx, 'vault_keys');
  return listKeys(tx);
}

export const dataKeysIn = (rows: readonly VaultKeyRow[]): VaultKeyRow[] =>
  rows.filter(({ purpose }) => purpose === 'data');

export async function insertKey(tx: Transaction, row: VaultKeyRow): Promise<void> {
  await tx.insertInto('vault_keys').values(row).execute();
}

export async function replaceWrapping(
  tx: Transaction,
  { purpose, version }: KeyName,
  wrapped_key: Uint8Array,
): Promise<void> {
  await tx
    .updateTable('vault_keys')
    .set({ wrapped_key })
    .where((is) => is.and({ purpose, version }))
    .execute();
}

export async function deleteKey(tx: Transaction, { purpose, version }: KeyName): Promise<void> {
  await tx
    .deleteFrom('vault_keys')
    .where((is) => is.and({ purpose, version }))
    .execute();
}

/** Whether the database is in use: nothing is stored in it but by an application. */
export async function hasApplications(db: Reader): Promise<boolean> {
  return (await db.selectFrom('applications').select('id').limit(1).execute()).length > 0;
}
