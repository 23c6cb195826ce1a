import { expect, test } from 'vitest';
import { compileScheme, findShortestValue, finish, PRESET_NAMES } from '../index.js';
import { cipherFor, digits } from '../test-support/cipher.js';

const shortestOf = (fpe) => finish(findShortestValue(compileScheme(fpe)));
const preset = (name, options) => ({ preset: name, options });
const kept = { preserve: 'all' };

test.each([
  [preset('ssn', { keep_last: 4 }), '88,902'],
  [preset('ssn', { keep_first: 3 }), '989,901'],
  [preset('us_phone', { keep_last: 4 }), '640,000'],
  [preset('imei', { keep_first: 8, keep_last: 1 }), '100,000'],
  [preset('ipv4', { keep_first: 2 }), '65,536'],
  [preset('us_officer_service_number'), '100,000'],
  [preset('date', { keep: 'year' }), '366'],
  [preset('date', { keep: 'month_and_day' }), '9,999'],
  [preset('date', { from: '1900-01-01', to: '2099-12-31' }), '73,049'],
  [{ format: { multiple: digits(1), max_length: 5 } }, '100,000'],
])('%j fits no value until small domains are allowed', (fpe, count) => {
  expect(() => shortestOf(fpe)).toThrow(new RegExp(`${count} .* set allow_small_domain`));
  expect(() => shortestOf({ ...fpe, allow_small_domain: true })).not.toThrow();
});

test.each([
  [preset('date', { from: '2024-03-01', to: '2024-04-01' }), 'FF1 needs 100'],
  [{ format: digits(2, 2, { constraints: { num_gt: 100 } }) }, 'Takes no value'],
  [{ format: { concat: [digits(9)], min_length: 10 } }, 'Takes no value'],
])('%j fits no value at all', (fpe, words) => {
  expect(() => shortestOf({ ...fpe, allow_small_domain: true })).toThrow(words);
});

test.each([
  [preset('email', { keep_domain: true }), 7],
  [preset('card', { keep_first: 6, keep_last: 4 }), 17],
  [preset('drivers_license'), 5],
  [{ radix: 2, min_length: 1, max_length: 64 }, 20],
  [{ format: { concat: [digits(200, 200, kept), digits(1, 9)] } }, 206],
  [{ format: { or: [digits(3), { multiple: digits(2), min_length: 9 }] } }, 10],
  [
    {
      format: {
        or: [
          { literal: ['-'] },
          digits(8, 8, { preserve: [0, 1], constraints: { num_gt: 500_000, num_lt: 2_000_000 } }),
        ],
      },
    },
    8,
  ],
])('the shortest value of %j has %i characters', (fpe, length) => {
  const shortest = shortestOf(fpe);
  expect([shortest.length, shortest.example.length]).toEqual([length, length]);
  expect(cipherFor(fpe).encrypt(shortest.example)).toHaveLength(length);
});

test('says nothing of a format whose own shortest values fit', () => {
  const usual = PRESET_NAMES.filter((it) => it !== 'us_officer_service_number');
  expect(usual.filter((it) => shortestOf(preset(it)))).toEqual(['email', 'drivers_license']);
});
