import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';

/** Another request needs several turns of the event loop, and waits this long for each. */
const SLICE_MS = 1;
/** After a step this long, one turn is not enough: a request would wait for several such steps. */
const LONG_STEP_MS = 10;
const REST_MS = 8;

/** Gives other requests the time to be answered. */
export const rest = (): Promise<void> => sleep(REST_MS);

/** Await it between two steps of a long job. Inside a write, other writes still wait for its end. */
export type Pace = () => Promise<void> | undefined;

/** Lets other requests run whenever one job has had the thread for a slice of time. */
export function createPace(sliceMs = SLICE_MS): Pace {
  let since = performance.now();
  return () => {
    const heldMs = performance.now() - since;
    if (heldMs < sliceMs) return undefined;
    const pause = heldMs < sliceMs + LONG_STEP_MS ? nextTurn() : rest();
    return pause.then(() => void (since = performance.now()));
  };
}

/** Maps `items` one after another, and lets other requests run in between. */
export async function mapYielding<Item, Result>(
  items: readonly Item[],
  work: (item: Item, index: number) => Result | Promise<Result>,
): Promise<Result[]> {
  const pace = createPace();
  const results: Result[] = [];
  for (const [index, item] of items.entries()) {
    await pace();
    results.push(await work(item, index));
  }
  return results;
}
