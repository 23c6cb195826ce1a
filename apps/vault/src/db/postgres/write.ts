import { setTimeout } from 'node:timers/promises';
import type { Kysely } from 'kysely';
import type { Database, Transaction } from '../database.js';
import type { Tables } from '../tables.js';
import { lostRace, unavailable } from './failure.js';

const MAX_ATTEMPTS = 5;
const PAUSE_STEP_MS = 25;

/** Runs each write as a transaction on a connection of `pool`, and again if it lost a deadlock. */
export function createWrites(
  pool: Kysely<Tables>,
): Pick<Database, 'write'> & { idle(): Promise<unknown> } {
  const running = new Set<Promise<unknown>>();

  async function run<Result>(work: (tx: Transaction) => Promise<Result>): Promise<Result> {
    for (let attempt = 1; ; attempt++) {
      try {
        return await pool.transaction().execute(work);
      } catch (error) {
        if (!lostRace(error)) throw error;
        if (attempt === MAX_ATTEMPTS) throw unavailable(error);
      }
      // A pause of random length keeps the same writes from meeting again.
      await setTimeout(Math.random() * PAUSE_STEP_MS * attempt);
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
