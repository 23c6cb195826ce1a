import { pathToFileURL } from 'node:url';
import { Tinypool } from 'tinypool';
import { MINUTE } from './clock.js';

/** Runs long jobs beside the event loop. */
export interface Threads {
  /** Calls the function that the threads' program exports as `name`. Both values are cloned. */
  run<Work extends (input: never) => unknown>(
    name: string,
    input: Parameters<Work>[0],
  ): Promise<ReturnType<Work>>;
  close(): Promise<void>;
}

/** `program` is the build of `app/job-thread.ts`. No thread starts before the first job. */
export function createThreads(program: string): Threads {
  let pool: Tinypool | undefined;
  return {
    run(name, input) {
      pool ??= new Tinypool({
        filename: pathToFileURL(program).href,
        minThreads: 0,
        maxThreads: 2,
        idleTimeout: MINUTE,
      });
      return pool.run(input, { name });
    },
    close: async () => pool?.destroy(),
  };
}
