// The only file that knows the SQLite package, whose API is that of `node:sqlite`.

import { createRequire } from 'node:module';
import { DatabaseSync, type StatementSyncInstance } from '@photostructure/sqlite';

/** Where a thread that has none of our modules finds the package. */
export const driverPath = (): string =>
  createRequire(import.meta.url).resolve('@photostructure/sqlite');

type Row = Record<string, unknown>;

export interface Statement {
  /** Whether it gives rows. */
  reader: boolean;
  all(parameters: readonly unknown[]): Row[];
  run(parameters: readonly unknown[]): {
    changes: number | bigint;
    lastInsertRowid: number | bigint;
  };
}

export interface Connection {
  exec(sql: string): void;
  prepare(sql: string): Statement;
  /** Lets go of the file at once. */
  close(): void;
}

/** The name of an error's primary result code, such as `SQLITE_BUSY`. */
export function resultCodeOf(error: unknown): string | undefined {
  return (error as { sqliteCodeName?: string } | undefined)?.sqliteCodeName;
}

function readValues(statement: StatementSyncInstance, parameters: readonly unknown[]): unknown[][] {
  try {
    return statement.all(...parameters) as unknown[][];
  } catch (error) {
    if (!(error instanceof Error && error.message.startsWith('Value is too large'))) throw error;
    // One flipped bit can make such an integer. Its row must fail alone, and not the whole query.
    statement.setReadBigInts(true);
    try {
      const rows = statement.all(...parameters) as unknown[][];
      return rows.map((values) => values.map((it) => (typeof it === 'bigint' ? Number(it) : it)));
    } finally {
      statement.setReadBigInts(false);
    }
  }
}

/** The driver's own row objects take longer to make, and to read. */
function rowOf(names: readonly string[], values: readonly unknown[]): Row {
  const row: Row = {};
  for (const [index, name] of names.entries()) row[name] = values[index];
  return row;
}

/** The driver would cut the text there, and so find or store another. PostgreSQL refuses it too. */
export function refuseNul(parameters: readonly unknown[]): void {
  if (parameters.some((it) => typeof it === 'string' && it.includes('\0')))
    throw new TypeError('A query was given text with a NUL.');
}

/** `timeout` is how long to wait for another process's lock, in milliseconds. */
export function openConnection(file: string, timeout: number): Connection {
  const database = new DatabaseSync(file, { timeout });
  return {
    exec: (sql) => database.exec(sql),
    prepare(sql) {
      const statement = database.prepare(sql);
      const nameColumns = () => statement.columns().map(({ name }) => name);
      let names = nameColumns();
      statement.setReturnArrays(true);
      return {
        reader: names.length > 0,
        all(parameters) {
          refuseNul(parameters);
          const rows = readValues(statement, parameters);
          // Another process may have added a column to what `select *` gives.
          if (rows[0] && rows[0].length !== names.length) names = nameColumns();
          return rows.map((values) => rowOf(names, values));
        },
        run(parameters) {
          refuseNul(parameters);
          return statement.run(...parameters);
        },
      };
    },
    close: () => database.close(),
  };
}
