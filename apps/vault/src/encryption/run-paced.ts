import type { Steps } from '@cloister/fpe';
import { createPace } from '../platform/index.js';

/** Runs `steps`, and lets other requests run in between. */
export async function runPaced<Result>(steps: Steps<Result>): Promise<Result> {
  const pace = createPace();
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
    const turn = pace();
    if (turn) await turn;
  }
}
