import { pathToFileURL } from 'node:url';
import { Tinypool } from 'tinypool';
import { MINUTE, parseJson, stringifyJson } from '../../platform/index.js';
import type { Limits } from './budget.js';
import type { Job, Outcome } from './jobs.js';
import type { Order, Report } from './thread-main.js';

/** Runs long jobs beside the event loop. A job stops itself when its time is up. */
export interface Threads {
  run(job: Job, limits: Limits): Promise<{ outcome: Outcome; spent: Limits }>;
  close(): Promise<void>;
}

/** `program` is the build of `thread-main.ts`. No thread starts before the first job. */
export function createThreads(program: string): Threads {
  let pool: Tinypool | undefined;
  return {
    async run(job, limits) {
      pool ??= new Tinypool({
        filename: pathToFileURL(program).href,
        name: 'run',
        minThreads: 0,
        maxThreads: 2,
        idleTimeout: MINUTE,
      });
      const order: Order = { job: stringifyJson(job), limits };
      const { outcome, spent } = (await pool.run(order)) as Report;
      return { outcome: parseJson(outcome) as Outcome, spent };
    },
    close: async () => pool?.destroy(),
  };
}
