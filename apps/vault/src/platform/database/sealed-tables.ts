import { sql, type RawBuilder } from 'kysely';
import type { Engine, Reader, Transaction } from './database.js';

/** A table with the columns of `Sealed`. */
export interface SealedTable {
  name: string;
  primaryKey: string[];
  /** The columns that name a row to an operator: its `id`, or else its primary key. */
  label: string[];
}

export interface Column {
  table_name: string;
  column_name: string;
  /** Its place in the primary key, from 1, or 0. */
  key_position: number;
}

const COLUMNS: Record<Engine, RawBuilder<Column>> = {
  sqlite: sql`
    select t.name as table_name, c.name as column_name, c.pk as key_position
    from sqlite_schema t, pragma_table_info(t.name) c
    where t.type = 'table' order by 1, 3`,
  postgres: sql`
    select t.relname as table_name, c.attname as column_name,
      coalesce(array_position(k.conkey, c.attnum), 0) as key_position
    from pg_class t
    join pg_namespace n on n.oid = t.relnamespace and n.nspname = current_schema()
    join pg_attribute c on c.attrelid = t.oid and c.attnum > 0 and not c.attisdropped
    left join pg_constraint k on k.conrelid = t.oid and k.contype = 'p'
    where t.relkind = 'r' order by 1, 3`,
};

/** Runs a raw query on a `Reader`, whose type hides that it is a whole Kysely. */
export async function rowsOf<Row>(db: Reader, query: RawBuilder<Row>): Promise<Row[]> {
  return (await query.execute(db as Transaction)).rows;
}

export const listColumns = (db: Reader, engine: Engine): Promise<Column[]> =>
  rowsOf(db, COLUMNS[engine]);

/** Read from the schema, so that a new table cannot be left out of a key's rotation. */
export async function findSealedTables(db: Reader, engine: Engine): Promise<SealedTable[]> {
  const columns = await listColumns(db, engine);
  const tablesWith = (name: string) =>
    columns.filter((it) => it.column_name === name).map((it) => it.table_name);
  const withCiphertext = tablesWith('ciphertext');
  const withId = tablesWith('id');

  return tablesWith('key_version')
    .filter((name) => withCiphertext.includes(name))
    .map((name) => {
      const primaryKey = columns
        .filter((it) => it.table_name === name && it.key_position > 0)
        .map((it) => it.column_name);
      return { name, primaryKey, label: withId.includes(name) ? ['id'] : primaryKey };
    });
}
