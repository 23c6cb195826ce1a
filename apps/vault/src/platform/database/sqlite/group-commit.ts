import { setImmediate } from 'node:timers/promises';
import {
  Kysely,
  SqliteDialect,
  SqliteDriver,
  type DatabaseConnection,
  type SqliteDatabase,
} from 'kysely';
import type { Database, Transaction } from '../database.js';
import { blindWriters } from '../precompile.js';
import { Group, type Write } from './group.js';
import type { WriterThread } from './writer-thread.js';

/** Bounds how long one group keeps the event loop from reads. */
const MAX_GROUP_SIZE = 256;

/**
 * Lets every request that has already reached a socket join the group. It takes a turn of the event
 * loop to be read, and one for each batched lookup: of its key, and of a token.
 */
const GATHERING_TURNS = 3;

export interface GroupCommit extends Pick<Database, 'write'> {
  /** Runs `chore` while no transaction is open. */
  betweenGroups(chore: () => void): Promise<void>;
  idle(): Promise<void>;
}

/** A query builder on `session` that awaits `before` ahead of each query. */
function builderOn(session: SqliteDatabase, before: () => Promise<void>): Transaction {
  const settings = { database: session };
  class Driver extends SqliteDriver {
    override async acquireConnection(): Promise<DatabaseConnection> {
      await before();
      return super.acquireConnection();
    }
  }
  const createDriver = () => new Driver(settings);
  return new Kysely({ dialect: Object.assign(new SqliteDialect(settings), { createDriver }) });
}

/**
 * Commits the writes that arrive together in one transaction, so that they share one wait for the
 * disk. No caller hears of its result before that is durable.
 */
export function createGroupCommit(session: SqliteDatabase, thread: WriterThread): GroupCommit {
  const waiting: Write[] = [];
  const chores: (() => void)[] = [];
  let draining: Promise<void> | undefined;
  let wasLeftToThread = false;
  let group: Group | undefined;

  function underWay(): Group {
    if (!group) throw new Error('A transaction was used after its write had ended.');
    return group;
  }
  const tx = builderOn(session, () => underWay().catchUp());
  blindWriters.set(tx, ({ sql, parameters }) => underWay().writeBlind([sql, parameters]));

  async function drain(): Promise<void> {
    while (waiting.length + chores.length > 0) {
      // The thread gathers what comes while it commits, so waiting here would only leave it idle.
      if (wasLeftToThread) await Promise.resolve();
      else for (let turn = 0; turn < GATHERING_TURNS; turn++) await setImmediate();
      group = new Group(waiting.splice(0, MAX_GROUP_SIZE), session, thread);
      await group.commit();
      wasLeftToThread = group.isLeftToThread;
      group = undefined;
      if (chores.length === 0) continue;
      await thread.idle();
      for (const chore of chores.splice(0)) chore();
    }
    draining = undefined;
  }

  return {
    write: (work) =>
      new Promise((resolve, reject) => {
        const run = () => work(tx).then((result) => () => resolve(result));
        waiting.push({ run, reject });
        draining ??= drain();
      }),
    betweenGroups: (chore) =>
      new Promise((resolve) => {
        // A promise's executor runs at once, and turns what it throws into a rejection.
        const attempt = () =>
          new Promise<void>((done) => {
            chore();
            done();
          });
        chores.push(() => resolve(attempt()));
        draining ??= drain();
      }),
    async idle() {
      await draining;
      await thread.idle();
    },
  };
}
