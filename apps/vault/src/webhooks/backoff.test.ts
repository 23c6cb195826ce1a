import { expect, it } from 'vitest';
import { HOUR, MINUTE } from '../platform/clock.js';
import { nextAttemptAt } from './backoff.js';

it('makes ten attempts over three days and a bit', () => {
  const times = [0];
  for (let next; (next = nextAttemptAt(times.length, times.at(-1))) !== null;) times.push(next);
  const total = 75 * HOUR + 35 * MINUTE + 5_000;
  expect(times).toHaveLength(10);
  expect(times[9]).toBeGreaterThanOrEqual(total);
  expect(times[9]).toBeLessThanOrEqual(total * 1.1);
});

it('spreads the retries of deliveries that failed together', () => {
  expect(new Set(Array.from({ length: 20 }, () => nextAttemptAt(5, 0))).size).toBeGreaterThan(1);
});

it.each([
  ['120', 2 * MINUTE],
  [new Date(HOUR).toUTCString(), HOUR],
  ['9'.repeat(400), 24 * HOUR],
  ['0', expect.closeTo(5_250, -3)],
  ['soon', expect.closeTo(5_250, -3)],
])('waits for a Retry-After within bounds (%#)', (header, time) => {
  expect(nextAttemptAt(1, 0, header)).toEqual(time);
});
