import type { Kysely } from 'kysely';
import type { Database, Transaction } from '../database.js';
import type { Tables } from '../tables.js';
import { lostRace, unavailable } from './failure.js';
import { lockAll, TooManyLocks } from './locks.js';

const MAX_ATTEMPTS = 5;

/** Runs each write as a transaction on a connection of `pool`, and again if it lost a deadlock. */
export function createWrites(
  pool: Kysely<Tables>,
): Pick<Database, 'write'> & { idle(): Promise<unknown> } {
  const running = new Set<Promise<unknown>>();

  async function run<Result>(work: (tx: Transaction) => Promise<Result>): Promise<Result> {
    for (let attempt = 1; ; attempt++) {
      try {
        return await pool.transaction().execute(async (tx) => {
          // Writes that start again take turns, so that they do not meet in the same deadlock.
          if (attempt > 1) await lockAll(tx);
          return work(tx);
        });
      } catch (error) {
        if (!lostRace(error) && !(error instanceof TooManyLocks)) throw error;
        if (attempt === MAX_ATTEMPTS) throw unavailable(error);
      }
    }
  }

  return {
    write(work) {
      const result = run(work).finally(() => running.delete(result));
      running.add(result);
      return result;
    },
    idle: () => Promise.allSettled(running),
  };
}
