import type * as Threads from 'node:worker_threads';
import type * as Driver from '@photostructure/sqlite';
import type { isLogLong } from './long-log.js';
import type { runAlone, Step } from './run-alone.js';

export interface ThreadSettings {
  driverPath: string;
  file: string;
  timeout: number;
  pragmas: readonly string[];
}

/** Each write's steps. Null asks the thread to close its connection and end. */
export type Order = (readonly Step[])[] | null;

/** How each write ended, in the order in which they came. Null means that it is on disk. */
export type Outcomes = ({ message: string; sqliteCodeName?: string } | null)[];

/**
 * The program of the writer's thread: it commits all the writes that are waiting, copies the log
 * to the file if that is due, and answers. The thread is given this function as text, so it may use
 * nothing but its arguments.
 */
export function threadMain(
  load: (name: string) => unknown,
  alone: typeof runAlone,
  isDue: typeof isLogLong,
): void {
  const threads = load('node:worker_threads') as typeof Threads;
  const port = threads.parentPort as Threads.MessagePort;
  const { driverPath, file, timeout, pragmas } = threads.workerData as ThreadSettings;
  const { DatabaseSync } = load(driverPath) as typeof Driver;
  const database = new DatabaseSync(file, { timeout });
  for (const pragma of pragmas) database.exec(`pragma ${pragma}`);

  // Blind statements are few, and differ only in their number of rows.
  const statements = new Map<string, Driver.StatementSyncInstance>();
  function prepare(sql: string): Driver.StatementSyncInstance {
    const statement = statements.get(sql) ?? database.prepare(sql);
    if (statements.size < 500) statements.set(sql, statement);
    return statement;
  }
  const run = (sql: string, parameters: readonly unknown[] = []) => prepare(sql).run(...parameters);

  function describe(error: unknown): Outcomes[number] {
    const { message, sqliteCodeName } = error as NonNullable<Outcomes[number]>;
    return { message, sqliteCodeName };
  }

  function commit(writes: (readonly Step[])[]): Outcomes {
    try {
      run('begin immediate');
      const failures = writes.map((steps) => alone(run, steps));
      run('commit');
      return failures.map((failure) => (failure ? describe(failure.error) : null));
    } catch (error) {
      if (database.isTransaction) run('rollback');
      return writes.map(() => describe(error));
    }
  }

  function checkpoint(): void {
    try {
      if (isDue((sql) => prepare(sql).all())) database.exec('pragma wal_checkpoint(passive)');
    } catch {
      // The log still holds every commit, and the next one tries again.
    }
  }

  port.on('message', (writes: Order) => {
    if (!writes) {
      database.close();
      port.close();
      return;
    }
    for (let next; (next = threads.receiveMessageOnPort(port));)
      writes.push(...(next.message as NonNullable<Order>));
    const outcomes = commit(writes);
    checkpoint();
    port.postMessage(outcomes);
  });
}
