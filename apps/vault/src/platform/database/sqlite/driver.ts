// The SQLite package, whose API is that of `node:sqlite`. Only this file and the writer's thread,
// which cannot import it, know that API.

import { createRequire } from 'node:module';
import { setImmediate, setTimeout } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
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
  /** The file stays open until `releaseFiles`, if a statement was prepared. */
  close(): void;
}

/** SQLite's own words for a result code. An error while rows are read comes with nothing else. */
const CODES_BY_MESSAGE = new Map([
  ['database is locked', 'SQLITE_BUSY'],
  ['attempt to write a readonly database', 'SQLITE_READONLY'],
  ['disk I/O error', 'SQLITE_IOERR'],
  ['database disk image is malformed', 'SQLITE_CORRUPT'],
  ['database or disk is full', 'SQLITE_FULL'],
  ['unable to open database file', 'SQLITE_CANTOPEN'],
  ['file is not a database', 'SQLITE_NOTADB'],
]);

/** The name of an error's primary result code, such as `SQLITE_BUSY`. */
export function resultCodeOf(error: unknown): string | undefined {
  if (!(error instanceof Error)) return undefined;
  const { sqliteCodeName } = error as { sqliteCodeName?: string };
  return sqliteCodeName ?? CODES_BY_MESSAGE.get(error.message);
}

function readValues(statement: StatementSyncInstance, parameters: readonly unknown[]): unknown[][] {
  try {
    return statement.all(...parameters) as unknown[][];
  } catch (error) {
    const isTooLarge = error instanceof Error && error.message.startsWith('Value is too large');
    if (!isTooLarge || !statement.sourceSQL.startsWith('select')) throw error;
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

const columnsOf = (statement: StatementSyncInstance) => statement.columns().map(({ name }) => name);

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

/** The statements of closed connections, which hold their files until they are collected. */
let leftOver: WeakRef<object>[] = [];

/** `timeout` is how long to wait for another process's lock, in milliseconds. */
export function openConnection(file: string, timeout: number): Connection {
  const database = new DatabaseSync(file, { timeout });
  // Nothing else refers to the driver's statements, so a closed connection leaves them garbage.
  let prepared = new WeakMap<Statement, StatementSyncInstance>();
  const uncollected = new Set<WeakRef<object>>();
  const collections = new FinalizationRegistry<WeakRef<object>>((it) => uncollected.delete(it));

  function nativeOf(statement: Statement): StatementSyncInstance {
    const native = prepared.get(statement);
    if (!native) throw new Error('The database is closed.');
    return native;
  }

  function adopt(names: string[]): Statement {
    const statement: Statement = {
      reader: names.length > 0,
      all(parameters) {
        refuseNul(parameters);
        const rows = readValues(nativeOf(statement), parameters);
        // Another process may have added a column to what `select *` gives.
        if (rows[0] && rows[0].length !== names.length) names = columnsOf(nativeOf(statement));
        return rows.map((values) => rowOf(names, values));
      },
      run(parameters) {
        refuseNul(parameters);
        return nativeOf(statement).run(...parameters);
      },
    };
    return statement;
  }

  return {
    exec: (sql) => database.exec(sql),
    prepare(sql) {
      const native = database.prepare(sql);
      native.setReturnArrays(true);
      const statement = adopt(columnsOf(native));
      prepared.set(statement, native);
      const reference = new WeakRef(native);
      uncollected.add(reference);
      collections.register(native, reference);
      return statement;
    },
    close() {
      prepared = new WeakMap();
      leftOver = [...leftOver.filter((it) => it.deref()), ...uncollected];
      database.close();
    },
  };
}

/** The optimizing compiler may hold on to a statement for a moment. */
const MAX_COLLECTIONS = 50;

let collectGarbage: (() => void) | undefined;

/**
 * Lets go of the files of all closed connections. SQLite holds a file until its last statement
 * is finalized, and the driver finalizes one only when it is collected.
 */
export async function releaseFiles(): Promise<void> {
  if (!collectGarbage) {
    setFlagsFromString('--expose-gc');
    collectGarbage = runInNewContext('gc') as () => void;
  }
  for (let round = 0; round < MAX_COLLECTIONS && leftOver.length > 0; round++) {
    await setTimeout(round);
    collectGarbage();
    leftOver = leftOver.filter((it) => it.deref());
  }
  // Node runs the finalizers in the next turn.
  await setImmediate();
}
