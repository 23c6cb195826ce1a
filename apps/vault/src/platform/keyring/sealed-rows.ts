import { sql } from 'kysely';
import type { Reader, Transaction } from '../database/database.js';
import type { Sealed } from '../database/row-parts.js';
import { rowsOf, type SealedTable } from '../database/sealed-tables.js';

/** A row of any sealed table, with the columns that identify it. */
export type SealedRow = Record<string, unknown> & { key_version: number | null };

const PAGE_SIZE = 2_000;

const columnList = (names: Iterable<string>) => sql.join([...names].map((name) => sql.id(name)));

const compareKey = ({ primaryKey }: SealedTable, operator: '=' | '>', row: SealedRow) =>
  sql`(${columnList(primaryKey)}) ${sql.raw(operator)} (${sql.join(primaryKey.map((it) => row[it]))})`;

/**
 * Every row's key version, a page at a time. No index has that column, as it would slow each write,
 * and a filter on it could outlast a statement's deadline.
 */
export async function* walkRows(db: Reader, table: SealedTable): AsyncGenerator<SealedRow[]> {
  const columns = columnList(new Set([...table.primaryKey, ...table.label, 'key_version']));
  let last: SealedRow | undefined;
  do {
    const page = await rowsOf(
      db,
      sql<SealedRow>`select ${columns} from ${sql.id(table.name)}
        where ${last ? compareKey(table, '>', last) : sql`true`}
        order by ${columnList(table.primaryKey)} limit ${PAGE_SIZE}`,
    );
    yield page;
    last = page[PAGE_SIZE - 1];
  } while (last);
}

/** The row's sealed value as it is now, or undefined if it has none any more. */
export async function readSealed(
  db: Reader,
  table: SealedTable,
  row: SealedRow,
): Promise<Sealed | undefined> {
  const query = sql<Sealed>`select key_version, ciphertext from ${sql.id(table.name)}
    where ${compareKey(table, '=', row)} and key_version is not null`;
  return (await rowsOf(db, query))[0];
}

/** Replaces the row's sealed value unless it has changed from `before`. Says whether it did. */
export async function swapSealed(
  tx: Transaction,
  table: SealedTable,
  row: SealedRow,
  { before, after }: Record<'before' | 'after', Sealed>,
): Promise<boolean> {
  const result = await sql`update ${sql.id(table.name)}
    set key_version = ${after.key_version}, ciphertext = ${after.ciphertext}
    where ${compareKey(table, '=', row)} and ciphertext = ${before.ciphertext}`.execute(tx);
  return result.numAffectedRows === 1n;
}
