import type { Database } from './database.js';
import { openPostgres } from './postgres/open.js';
import { openSqlite } from './sqlite/open.js';

/** Where the data is: on a PostgreSQL server if there is a `url`, and otherwise in SQLite's `file`. */
export interface Location {
  file: string;
  url?: string;
  poolSize?: number;
}

/** Opens the database at `location`, migrating it as needed. */
export async function openDatabase({ file, url, poolSize }: Location): Promise<Database> {
  if (url === undefined) return openSqlite(file);
  return openPostgres(url, poolSize === undefined ? {} : { size: poolSize });
}
