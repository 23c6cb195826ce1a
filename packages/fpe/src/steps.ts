/** Work that pauses every few milliseconds at most, so that a server can serve others meanwhile. */
export type Steps<Result> = Generator<undefined, Result, undefined>;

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
