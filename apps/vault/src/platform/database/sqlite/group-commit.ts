import { setImmediate } from 'node:timers/promises';
import { CompiledQuery } from 'kysely';
import type { Database, Transaction } from '../database.js';

/** Bounds how long one group keeps the event loop from reads. */
const MAX_GROUP_SIZE = 256;

/**
 * Lets every request that has already reached a socket join the group. It takes a turn of the event
 * loop to be read, and one for each batched lookup: of its key, and of a token.
 */
const GATHERING_TURNS = 3;

// "immediate" takes the lock up front, where SQLite can still wait for it.
const BEGIN = CompiledQuery.raw('begin immediate');
const COMMIT = CompiledQuery.raw('commit');
const ROLLBACK = CompiledQuery.raw('rollback');
const SAVEPOINT = CompiledQuery.raw('savepoint one_write');
const RELEASE = CompiledQuery.raw('release one_write');
const UNDO = CompiledQuery.raw('rollback to one_write');

/** Tells a caller how its write ended. */
type Report = () => void;

interface Write {
  run(tx: Transaction): Promise<Report>;
  reject(error: unknown): void;
}

/** Runs one write under a savepoint, so that its failure leaves the rest of the group alone. */
async function runAlone(tx: Transaction, write: Write): Promise<Report> {
  let report: Report;
  await tx.executeQuery(SAVEPOINT);
  try {
    report = await write.run(tx);
  } catch (error) {
    // After some failures, such as a full disk, SQLite has already dropped the whole transaction.
    await tx.executeQuery(UNDO).catch(() => {
      throw error;
    });
    report = () => write.reject(error);
  }
  await tx.executeQuery(RELEASE);
  return report;
}

async function commit(tx: Transaction, group: readonly Write[]): Promise<void> {
  try {
    const reports: Report[] = [];
    await tx.executeQuery(BEGIN);
    for (const write of group) reports.push(await runAlone(tx, write));
    await tx.executeQuery(COMMIT);
    for (const report of reports) report();
  } catch (error) {
    // This fails when no transaction is left to roll back, which is the state that we want.
    await tx.executeQuery(ROLLBACK).catch(() => undefined);
    throw error;
  }
}

/**
 * Commits the writes that arrive together in one transaction, so that they share one wait for the
 * disk. No caller hears of its result before the whole group is durable.
 */
export function createGroupCommit(
  writer: Transaction,
): Pick<Database, 'write'> & { idle(): Promise<void> } {
  const waiting: Write[] = [];
  let draining: Promise<void> | undefined;

  async function drain(): Promise<void> {
    while (waiting.length > 0) {
      for (let turn = 0; turn < GATHERING_TURNS; turn++) await setImmediate();
      const group = waiting.splice(0, MAX_GROUP_SIZE);
      try {
        await writer.connection().execute((tx) => commit(tx, group));
      } catch (error) {
        for (const write of group) write.reject(error);
      }
    }
    draining = undefined;
  }

  return {
    write: (work) =>
      new Promise((resolve, reject) => {
        const run = (tx: Transaction) => work(tx).then((result) => () => resolve(result));
        waiting.push({ run, reject });
        draining ??= drain();
      }),
    idle: () => draining ?? Promise.resolve(),
  };
}
