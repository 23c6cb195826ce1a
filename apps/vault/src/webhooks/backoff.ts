import { HOUR, MINUTE } from '../platform/index.js';

/** The pause after each failed attempt: the schedule that Standard Webhooks suggests. */
const PAUSES = [5_000, 5 * MINUTE, 30 * MINUTE, ...[2, 5, 10, 14, 20, 24].map((it) => it * HOUR)];

const LONGEST_PAUSE = Math.max(...PAUSES);

/** Spreads the retries of deliveries that failed together. */
const JITTER = 0.1;

/** The pause that a `Retry-After` header asks for, in seconds or by a date. */
function askedPause(retryAfter: string, time: number): number {
  const pause = /^\d+$/.test(retryAfter) ? +retryAfter * 1000 : Date.parse(retryAfter) - time;
  return Number.isNaN(pause) ? 0 : Math.min(pause, LONGEST_PAUSE);
}

/** When to try again, now that `attempts` have failed. Null once it is time to give up. */
export function nextAttemptAt(attempts: number, time: number, retryAfter = ''): number | null {
  const pause = PAUSES[attempts - 1];
  if (pause === undefined) return null;
  const jittered = Math.round(pause * (1 + JITTER * Math.random()));
  return time + Math.max(jittered, askedPause(retryAfter, time));
}
