// The only file that knows the SQLite package, whose API is that of `node:sqlite`.

import { DatabaseSync, type StatementSyncInstance } from '@photostructure/sqlite';

type Row = Record<string, unknown>;

export interface Statement {
  /** Whether it gives rows. */
  reader: boolean;
  all(parameters: readonly unknown[]): Row[];
  run(parameters: readonly unknown[]): { changes: number | bigint; lastInsertRowid: number | bigint };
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

const asNumbers = (row: Row): Row =>
  Object.fromEntries(
    Object.entries(row).map(([name, it]) => [name, typeof it === 'bigint' ? Number(it) : it]),
  );

function readRows(statement: StatementSyncInstance, parameters: readonly unknown[]): Row[] {
  try {
    return statement.all(...parameters) as Row[];
  } catch (error) {
    if (!(error instanceof Error && error.message.startsWith('Value is too large'))) throw error;
    // One flipped bit can make such an integer. Its row must fail alone, and not the whole query.
    statement.setReadBigInts(true);
    try {
      return (statement.all(...parameters) as Row[]).map(asNumbers);
    } finally {
      statement.setReadBigInts(false);
    }
  }
}

/** `timeout` is how long to wait for another process's lock, in milliseconds. */
export function openConnection(file: string, timeout: number): Connection {
  const database = new DatabaseSync(file, { timeout });
  return {
    exec: (sql) => database.exec(sql),
    prepare(sql) {
      const statement = database.prepare(sql);
      return {
        reader: statement.columns().length > 0,
        all: (parameters) => readRows(statement, parameters),
        run: (parameters) => statement.run(...parameters),
      };
    },
    close: () => database.close(),
  };
}
