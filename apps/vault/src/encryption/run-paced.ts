import type { applyFf1, Steps } from '@cloister/fpe';
import { createPace, type Threads } from '../platform/index.js';

/** Runs `steps`, and lets other requests run in between. Steps that encrypt need `threads`. */
export async function runPaced<Result>(steps: Steps<Result>, threads?: Threads): Promise<Result> {
  const pace = createPace();
  let answer: bigint | undefined;
  for (;;) {
    const step = steps.next(answer);
    if (step.done) return step.value;
    answer = step.value && (await threads?.run<typeof applyFf1>('applyFf1', step.value));
    const turn = pace();
    if (turn) await turn;
  }
}
