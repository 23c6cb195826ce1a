import {
  precompile,
  type CryptoKeyRow,
  type Reader,
  type Transaction,
} from '../../platform/index.js';
import type { KeyReference } from './usable-keys.js';

const selectBy = (column: 'id' | 'name') =>
  precompile((db: Reader, value: string) =>
    db.selectFrom('crypto_keys').selectAll().where(column, '=', value),
  );

/** Gives a look-up whose statements are compiled for the engine that it first meets. */
export function createFindRow(): (
  db: Reader,
  reference: KeyReference,
) => Promise<CryptoKeyRow | undefined> {
  const [byId, byName] = [selectBy('id'), selectBy('name')];
  return async (db, reference) => {
    const text = 'kid' in reference ? reference.kid.toLowerCase() : reference.name.normalize();
    // PostgreSQL refuses to look for a NUL, which no key has.
    if (text.includes('\0')) return undefined;
    return (await ('kid' in reference ? byId : byName)(db, text)).rows[0];
  };
}

export interface Range {
  name?: string;
  groupId?: string;
  column: 'id' | 'name';
  direction: 'asc' | 'desc';
  /** The rows begin after this value of `column`. */
  after?: string;
  limit: number;
}

export function listRows(db: Reader, range: Range): Promise<CryptoKeyRow[]> {
  const { name, groupId, column, direction, after, limit } = range;
  let query = db.selectFrom('crypto_keys').selectAll();
  if (name !== undefined) query = query.where('name', '=', name);
  if (groupId !== undefined) query = query.where('group_id', '=', groupId);
  if (after !== undefined) query = query.where(column, direction === 'asc' ? '>' : '<', after);
  return query.orderBy(column, direction).limit(limit).execute();
}

export async function listDue(db: Reader, time: number): Promise<string[]> {
  const due = db.selectFrom('crypto_keys').select('id').where('due_at', '<=', time);
  return (await due.orderBy('due_at').execute()).map(({ id }) => id);
}

export async function upsertRow(tx: Transaction, row: CryptoKeyRow): Promise<void> {
  await tx
    .insertInto('crypto_keys')
    .values(row)
    .onConflict((conflict) => conflict.column('id').doUpdateSet(row))
    .execute();
}

export async function deleteRow(tx: Transaction, kid: string): Promise<void> {
  await tx.deleteFrom('crypto_keys').where('id', '=', kid).execute();
}

export async function noteName(tx: Transaction, name: string, kid: string): Promise<void> {
  await tx
    .insertInto('key_names')
    .values({ name, kid })
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}

/** Gives a look-up of whether a key other than `kid` has ever had `name`. */
export function createHadOtherKey(): (db: Reader, name: string, kid: string) => Promise<boolean> {
  const find = precompile((db: Reader, name: string, kid: string) =>
    db
      .selectFrom('key_names')
      .select('kid')
      .where('name', '=', name)
      .where('kid', '!=', kid)
      .limit(1),
  );
  return async (db, name, kid) => (await find(db, name, kid)).rows.length > 0;
}
