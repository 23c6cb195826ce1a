/**
 * Stops work that would hold up other requests. A write is undone by it, as by any error. Once
 * `catchUp` has resolved, the same work gets further.
 */
export class Postponed extends Error {
  override readonly name = 'Postponed';

  constructor(readonly catchUp: () => Promise<void>) {
    super('Work was put off, and its caller does not use "patiently".');
  }
}

/** Runs `work` again for as long as it is postponed. Call it outside any write. */
export async function patiently<Result>(work: () => Result | Promise<Result>): Promise<Result> {
  for (;;) {
    try {
      return await work();
    } catch (error) {
      if (!(error instanceof Postponed)) throw error;
      await error.catchUp();
    }
  }
}
