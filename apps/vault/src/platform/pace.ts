import { setImmediate } from 'node:timers/promises';

const SLICE_MS = 10;

/** Await it between the steps of a long job. Other requests then get a turn now and again. */
export type Pace = () => Promise<void> | undefined;

export function createPace(): Pace {
  let since = performance.now();
  return () => {
    if (performance.now() - since < SLICE_MS) return undefined;
    return setImmediate().then(() => void (since = performance.now()));
  };
}
