import { sql, type ColumnDefinitionBuilder, type RawBuilder } from 'kysely';
import type { Engine } from './database.js';

export const required = (column: ColumnDefinitionBuilder): ColumnDefinitionBuilder =>
  column.notNull();

export const primary = (column: ColumnDefinitionBuilder): ColumnDefinitionBuilder =>
  column.notNull().primaryKey();

/** Text that sorts by its bytes, as SQLite's does. PostgreSQL's would follow the server's locale. */
export function ordinalText(engine: Engine): RawBuilder<unknown> {
  return engine === 'postgres' ? sql`text collate "C"` : sql`text`;
}

/** Ends a `create table`, so that SQLite stores the rows in their primary key and not beside it. */
export function clustered(engine: Engine): RawBuilder<unknown> {
  return engine === 'sqlite' ? sql`without rowid` : sql``;
}
