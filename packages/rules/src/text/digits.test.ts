import { expect, test } from 'vitest';
import { digitsOf } from './digits.js';

test('reads the digits of every decimal numbering system', () => {
  const spellings = Intl.supportedValuesOf('numberingSystem')
    .map((numberingSystem) =>
      new Intl.NumberFormat('en', { numberingSystem, useGrouping: false }).format(1234567890),
    )
    .filter((spelling) => /^\p{Nd}+$/u.test(spelling));

  expect(spellings.length).toBeGreaterThan(50);
  expect(new Set(spellings.map(digitsOf))).toEqual(new Set(['1234567890']));
});

test('drops separators, direction marks and signs that only look like digits', () => {
  expect(digitsOf('\u200f42\u00a0-\u202a4²2½\u202c')).toBe('4242');
});
