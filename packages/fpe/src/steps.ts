import type { Ff1Call } from './ff1.js';

/**
 * Work that pauses every few milliseconds at most, so that a server can serve others meanwhile.
 * FF1 cannot pause, so a long call is yielded instead. The caller may pass its result to `next`.
 */
export type Steps<Result> = Generator<Ff1Call | undefined, Result, bigint | undefined>;

/** Runs `steps` with no pause. */
export function finish<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

export function* mapSteps<Item, Result>(
  items: readonly Item[],
  work: (item: Item, index: number) => Steps<Result>,
): Steps<Result[]> {
  const results: Result[] = [];
  for (const [index, item] of items.entries()) results.push(yield* work(item, index));
  return results;
}
