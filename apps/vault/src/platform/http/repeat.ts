import { setTimeout } from 'node:timers/promises';

/** Runs `task` now and after each pause, never twice at once. The result stops it. */
export function repeat(
  task: () => Promise<void>,
  pauseMs: number,
  onError: (error: unknown) => void,
): () => Promise<void> {
  const stopping = new AbortController();
  const { signal } = stopping;

  async function loop(): Promise<void> {
    while (!signal.aborted) {
      await task().catch(onError);
      // The only rejection is the abort, which the loop's condition sees.
      await setTimeout(pauseMs, undefined, { signal, ref: false }).catch(() => undefined);
    }
  }

  const finished = loop();
  return () => {
    stopping.abort();
    return finished;
  };
}
