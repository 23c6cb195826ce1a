import { Kysely, SqliteDialect, type SqliteDatabase, type SqliteStatement } from 'kysely';
import { LRUCache } from 'lru-cache';
import { VaultError } from '../../errors/vault-error.js';
import { SELECT_KEYS, type KeyWatch } from '../key-watch.js';
import type { Tables, VaultKeyRow } from '../tables.js';
import { openConnection, releaseFiles, resultCodeOf, type Statement } from './driver.js';

/** How long to wait for another process's lock, such as that of `cloister apps create`. */
export const BUSY_TIMEOUT_MS = 5_000;

/** Failures of the disk or the lock, as opposed to mistakes in a query. */
const STORAGE_FAILURE = /^SQLITE_(BUSY|FULL|IOERR|READONLY|CANTOPEN)/;
const DAMAGED_FILE = /^SQLITE_(CORRUPT|NOTADB)/;

/** A failure of the storage as the error that a caller gets. Any other stays as it is. */
export function explainFailure(error: unknown): unknown {
  const code = resultCodeOf(error) ?? '';
  if (DAMAGED_FILE.test(code))
    return new VaultError('corrupt', `The database file is damaged (${code}). Restore a backup.`);
  if (!STORAGE_FAILURE.test(code)) return error;
  return new VaultError('unavailable', `The vault's storage is unavailable (${code}).`);
}

function reportingStorageFailure<Result>(query: () => Result): Result {
  try {
    return query();
  } catch (error) {
    throw explainFailure(error);
  }
}

function adapt(statement: Statement, onRows: (rows: unknown[]) => void): SqliteStatement {
  function all(parameters: readonly unknown[]): unknown[] {
    const rows = reportingStorageFailure(() => statement.all(parameters));
    onRows(rows);
    return rows;
  }
  return {
    reader: statement.reader,
    all,
    iterate: (parameters) => all(parameters).values(),
    run: (parameters) => reportingStorageFailure(() => statement.run(parameters)),
  };
}

/** Opens one connection to the SQLite `file`, which prepares each statement only once. */
export function openSession(
  file: string,
  pragmas: readonly string[],
  keys?: KeyWatch,
): SqliteDatabase {
  const connection = openConnection(file, BUSY_TIMEOUT_MS);
  try {
    for (const pragma of pragmas) connection.exec(`pragma ${pragma}`);
  } catch (error) {
    connection.close();
    throw error;
  }

  const statements = new LRUCache<string, SqliteStatement>({
    max: 500,
    memoMethod: (text) =>
      adapt(
        reportingStorageFailure(() => connection.prepare(text)),
        catchUp,
      ),
  });
  function catchUp(rows: unknown[]): void {
    if (keys?.isBehind(rows)) keys.load(statements.memo(SELECT_KEYS).all([]) as VaultKeyRow[]);
  }
  return {
    prepare: (text: string) => statements.memo(text),
    close() {
      statements.clear();
      connection.close();
    },
  };
}

export const queryBuilderFor = (database: SqliteDatabase): Kysely<Tables> =>
  new Kysely({ dialect: new SqliteDialect({ database }) });

/** Runs `work` on a connection of its own. Afterwards the file is closed, and can be moved. */
export async function withConnection(
  file: string,
  pragmas: readonly string[],
  work: (db: Kysely<Tables>) => Promise<void>,
): Promise<void> {
  const session = openSession(file, pragmas);
  try {
    await work(queryBuilderFor(session));
  } finally {
    session.close();
    await releaseFiles();
  }
}
