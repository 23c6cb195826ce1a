import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { askCoordinator } from './ask-coordinator.js';
import { BinLookup } from './bin-lookup.js';

const VISA = { brand: 'visa', additional: [] };
const LOADING = { isBinLoading: true, binInfo: null };
const NOTHING = { isBinLoading: false, binInfo: null };

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

function start() {
  const asked = [];
  const onSettled = vi.fn();
  const ask = (bin) => new Promise((resolve, reject) => asked.push({ bin, resolve, reject }));
  const lookup = new BinLookup(ask, 100, onSettled);
  const visit = (bin, ms = 100) => (lookup.follow(bin), vi.advanceTimersByTimeAsync(ms));
  return { lookup, asked, onSettled, visit };
}

test('only digits that stay are looked up, and further keys do not delay that', async () => {
  const { asked, visit } = start();
  await visit('424241', 99);
  await visit('424242', 50);
  await visit('424242', 50);
  expect(asked.map(({ bin }) => bin)).toEqual(['424242']);
});

test.each([VISA, null])('the answer %j is remembered', async (binInfo) => {
  const { lookup, asked, visit } = start();
  await visit('424242');
  asked[0].resolve(binInfo);
  await visit(null);
  expect(lookup.stateOf('424242')).toEqual({ isBinLoading: false, binInfo });
  await visit('424242');
  expect(asked).toHaveLength(1);
});

test.each(['resolve', 'reject'])('a late %s says nothing of the new digits', async (settle) => {
  const { lookup, asked, onSettled, visit } = start();
  await visit('424242');
  await visit('555555');
  asked[0][settle](VISA);
  await visit('555555');
  expect(lookup.stateOf('555555')).toEqual(LOADING);
  expect(onSettled).not.toHaveBeenCalled();
});

test('a failure ends the loading, and is tried again when the digits come back', async () => {
  const { lookup, asked, onSettled, visit } = start();
  await visit('424242');
  asked[0].reject(new Error('down'));
  await visit('424242');
  expect([lookup.stateOf('424242'), asked.length]).toEqual([NOTHING, 1]);
  expect(onSettled).toHaveBeenCalledOnce();

  await visit(null);
  await visit('424242');
  expect([lookup.stateOf('424242'), asked.length]).toEqual([LOADING, 2]);
});

test('a look-up waits for the coordinator to load', async () => {
  const desks = [];
  const answer = askCoordinator(() => desks, '424242');
  desks.push({ lookUpBin: async () => VISA });
  await vi.advanceTimersByTimeAsync(50);
  expect(await answer).toBe(VISA);
  expect(vi.getTimerCount()).toBe(0);
});

test.each([
  ['never loads', []],
  ['is removed before it answers', [{ lookUpBin: () => new Promise(() => {}) }]],
])('a look-up ends if the coordinator %s', async (_, desks) => {
  const outcome = askCoordinator(() => desks, '424242').catch(({ message }) => message);
  await vi.advanceTimersByTimeAsync(10_000);
  expect(await outcome).toMatch(/too long/);
  expect(vi.getTimerCount()).toBe(0);
});
