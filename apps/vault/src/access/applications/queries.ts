import {
  batchLookups,
  offsetOf,
  precompile,
  type ApiKeyRow,
  type ApplicationRow,
  type Reader,
  type Transaction,
} from '../../platform/index.js';
import type { Listing } from './schemas.js';

export async function saveApplication(tx: Transaction, row: ApplicationRow): Promise<void> {
  await tx
    .insertInto('applications')
    .values(row)
    .onConflict((conflict) => conflict.column('id').doUpdateSet(row))
    .execute();
}

export function findApplication(db: Reader, id: string): Promise<ApplicationRow | undefined> {
  return db.selectFrom('applications').selectAll().where('id', '=', id).executeTakeFirst();
}

/** Its keys go with it. Gives whether there was such an application. */
export async function deleteApplication(tx: Transaction, id: string): Promise<boolean> {
  const result = await tx.deleteFrom('applications').where('id', '=', id).executeTakeFirstOrThrow();
  return result.numDeletedRows > 0;
}

/** One page of applications, oldest first, and how many there are on all pages. */
export async function listApplications(
  db: Reader,
  listing: Listing,
): Promise<{ rows: ApplicationRow[]; total: number }> {
  let matching = db.selectFrom('applications');
  if (listing.id) matching = matching.where('id', 'in', listing.id);
  if (listing.type) matching = matching.where('type', 'in', listing.type);
  if (listing.start) matching = matching.where('position', '>', listing.start);

  const page = matching.orderBy('position').limit(listing.size).offset(offsetOf(listing));
  const counted = matching.select(({ fn }) => fn.countAll().as('total'));
  const { total } = await counted.executeTakeFirstOrThrow();
  return { rows: await page.selectAll().execute(), total: Number(total) };
}

export async function saveKey(tx: Transaction, row: ApiKeyRow): Promise<void> {
  await tx
    .insertInto('api_keys')
    .values(row)
    .onConflict((conflict) => conflict.column('key_hash').doUpdateSet(row))
    .execute();
}

export function findKey(db: Reader, keyHash: string): Promise<ApiKeyRow | undefined> {
  return db.selectFrom('api_keys').selectAll().where('key_hash', '=', keyHash).executeTakeFirst();
}

export async function deleteKey(tx: Transaction, id: string): Promise<void> {
  await tx.deleteFrom('api_keys').where('id', '=', id).execute();
}

/** The keys of these applications that still work at `time`, oldest first. */
export async function listKeys(db: Reader, owners: string[], time: number): Promise<ApiKeyRow[]> {
  if (owners.length === 0) return [];
  return db
    .selectFrom('api_keys')
    .selectAll()
    .where('application_id', 'in', owners)
    .where((eb) => eb('expires_at', 'is', null).or('expires_at', '>', time))
    .orderBy('position')
    .execute();
}

/** All that authentication needs of a key and its application. */
export type KeyWithOwner = Pick<ApplicationRow, 'id' | 'type' | 'settings' | 'signature'> & {
  key_hash: string;
  expires_at: number | null;
  key_signature: string;
};

/** Every request runs this query. Those outside a transaction share it with their neighbours. */
export function prepareFindKeyWithOwner(
  reader: Reader,
): (keyHash: string, db?: Reader) => Promise<KeyWithOwner | undefined> {
  const findAll = precompile((db: Reader, ...keyHashes: string[]) =>
    db
      .selectFrom('api_keys as k')
      .innerJoin('applications as a', 'a.id', 'k.application_id')
      .select(['a.id', 'a.type', 'a.settings', 'a.signature'])
      .select(['k.key_hash', 'k.expires_at', 'k.signature as key_signature'])
      .where('k.key_hash', 'in', keyHashes),
  );
  const findCommitted = batchLookups(
    (keyHashes) => findAll(reader, ...keyHashes),
    (row) => row.key_hash,
  );
  return async (keyHash, db = reader) =>
    db === reader ? findCommitted(keyHash) : (await findAll(db, keyHash)).rows[0];
}
