import { Unsuitable } from './refusal.js';

/** The longest that a timer can wait. */
export const FOREVER_MS = 2 ** 31 - 1;

/** Runs `work` until `ms` have passed or `closing` aborts, and then aborts its signal. */
export async function withDeadline<Result>(
  ms: number,
  closing: AbortSignal,
  work: (signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  const controller = new AbortController();
  const abort = () => controller.abort();
  const givenUp = new Promise<never>((_, reject) => {
    controller.signal.onabort = () =>
      reject(new Unsuitable('no connection came about in time; check the address and firewalls'));
  });
  const timer = setTimeout(abort, closing.aborted ? 0 : ms);
  closing.addEventListener('abort', abort);
  try {
    return await Promise.race([givenUp, work(controller.signal)]);
  } finally {
    clearTimeout(timer);
    closing.removeEventListener('abort', abort);
  }
}
