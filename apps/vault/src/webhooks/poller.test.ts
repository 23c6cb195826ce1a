import { expect, it, onTestFinished, vi } from 'vitest';
import { createPoller } from './poller.js';

function start(task = async () => {}) {
  vi.useFakeTimers({ now: 0 });
  onTestFinished(() => void vi.useRealTimers());
  const runs: number[] = [];
  const poller = createPoller(() => (runs.push(Date.now()), task()));
  poller.start();
  return { poller, runs };
}

it('runs every five seconds, and in a burst when woken', async () => {
  const { poller, runs } = start();
  await vi.advanceTimersByTimeAsync(6_000);
  poller.wake();
  await vi.advanceTimersByTimeAsync(100);
  await poller.stop();
  poller.wake();
  await vi.advanceTimersByTimeAsync(10_000);
  expect(runs).toEqual([0, 5_000, 6_010, 6_030, 6_070]);
});

it('is neither put off nor run twice at once by a stream of wake-ups', async () => {
  const { poller, runs } = start(() => new Promise((resolve) => setTimeout(resolve, 30)));
  for (let time = 0; time < 100; time++) {
    poller.wake();
    await vi.advanceTimersByTimeAsync(1);
  }
  expect(runs).toEqual([0, 40, 80]);
});
