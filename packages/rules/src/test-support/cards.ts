import fc from 'fast-check';
import { DEFAULT_CARD_TYPES } from '../card/brands.js';
import { passesLuhn } from '../card/luhn.js';
import { matchBrand } from '../card/match-brand.js';

export const digitRun = (length) =>
  fc.string({ unit: fc.constantFrom(...'0123456789'), minLength: length, maxLength: length });

export const withCheckDigit = (start) =>
  [...'0123456789'].map((digit) => start + digit).find(passesLuhn);

/** Every brand with each of its lengths. */
export const BRAND_LENGTHS = DEFAULT_CARD_TYPES.flatMap((brand) =>
  brand.lengths.map((length) => ({ brand, length })),
);

/** Valid numbers. Half of those that can be are valid at a shorter length too, with a date next. */
export function numbersOf({ brand, length }) {
  const starts = brand.patterns.map((pattern) => String([pattern].flat()[0]));
  const shorter = brand.lengths.filter((other) => other < length);
  const decoy = fc.option(fc.constantFrom(undefined, ...shorter), { nil: undefined });
  return fc
    .tuple(fc.constantFrom(...starts), digitRun(19), decoy, fc.constantFrom('', '0844', '1230'))
    .map(([start, filler, cut, date]) => {
      const digits = start + filler;
      const head = cut ? withCheckDigit(digits.slice(0, cut - 1)) + date + filler : digits;
      return withCheckDigit(head.slice(0, length - 1));
    })
    .filter((number) => matchBrand(number).brand === brand);
}

/** Cards that are good from 2027 on. */
export const cardsOf = (kind) =>
  fc.record({
    number: numbersOf(kind),
    month: fc.integer({ min: 1, max: 12 }).map((month) => String(month).padStart(2, '0')),
    year: fc.integer({ min: 28, max: 60 }).map(String),
    code: digitRun(kind.brand.code.size),
  });
