import { setImmediate as nextTurn } from 'node:timers/promises';

/** Another request needs several turns of the event loop, and waits this long for each. */
const SLICE_MILLISECONDS = 1;

/** Await it between two items of a batch. Inside a write, other writes still wait for its end. */
export type Pace = () => Promise<void> | undefined;

/** Lets other requests run whenever one batch has had the thread for a slice of time. */
export function createPace(sliceMs = SLICE_MILLISECONDS): Pace {
  let since = performance.now();
  return () => {
    if (performance.now() - since < sliceMs) return undefined;
    return nextTurn().then(() => void (since = performance.now()));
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
