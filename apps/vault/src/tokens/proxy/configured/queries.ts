import { sql } from 'kysely';
import { offsetOf, type ProxyRow, type Reader, type Transaction } from '../../../platform/index.js';
import type { ProxyListing } from './schemas.js';

export async function insertProxy(tx: Transaction, row: ProxyRow): Promise<void> {
  await tx.insertInto('proxies').values(row).execute();
}

export async function updateProxy(tx: Transaction, row: ProxyRow): Promise<void> {
  await tx.updateTable('proxies').set(row).where('id', '=', row.id).execute();
}

export async function deleteProxy(tx: Transaction, id: string): Promise<void> {
  await tx.deleteFrom('proxies').where('id', '=', id).execute();
}

export function findProxy(
  db: Reader,
  column: 'id' | 'key_hash',
  value: string,
): Promise<ProxyRow | undefined> {
  return db.selectFrom('proxies').selectAll().where(column, '=', value).executeTakeFirst();
}

/** A page of proxies, oldest first, and how many match in all. */
export async function listProxies(
  db: Reader,
  listing: ProxyListing,
): Promise<{ rows: ProxyRow[]; total: number }> {
  const { id, name, start, size } = listing;
  let matching = db.selectFrom('proxies');
  if (id) matching = matching.where('id', 'in', id);
  if (start) matching = matching.where('position', '>', start);
  if (name) {
    const pattern = `%${name.toLowerCase().replace(/[!%_]/g, '!$&')}%`;
    matching = matching.where(sql<boolean>`lowercase_name like ${pattern} escape '!'`);
  }
  const page = matching.selectAll().orderBy('position').limit(size).offset(offsetOf(listing));
  const count = matching.select(({ fn }) => fn.countAll<number>().as('total'));
  return { rows: await page.execute(), total: (await count.executeTakeFirstOrThrow()).total };
}
