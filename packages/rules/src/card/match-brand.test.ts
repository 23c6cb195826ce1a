import creditCardType from 'credit-card-type';
import { expect, test } from 'vitest';
import { DEFAULT_CARD_TYPES, VISA } from './brands.js';
import { matchBrand } from './match-brand.js';

test.each([
  ['', undefined],
  ['4', 'visa'],
  ['401178', 'elo'],
  ['504175', 'elo'],
  ['3', undefined],
  ['37', 'american-express'],
  ['6', undefined],
  ['6011', 'discover'],
  ['6759', 'maestro'],
  ['620', 'unionpay'],
  ['508500', 'rupay'],
  ['607384', 'rupay'],
  ['652150', 'rupay'],
  ['9999', undefined],
])('%j is %s', (digits, type) => {
  expect(matchBrand(digits).brand?.type).toBe(type);
});

test('has every brand of credit-card-type, and RuPay', () => {
  const types = DEFAULT_CARD_TYPES.map(({ type }) => type);
  expect(types.toSorted()).toEqual([...Object.values(creditCardType.types), 'rupay'].toSorted());
});

test('agrees with credit-card-type at both ends of each of its patterns', () => {
  const brands = creditCardType('');
  const numbers = brands
    .flatMap(({ patterns }) => patterns.flat())
    .flatMap((prefix) => ['0', '9'].map((digit) => String(prefix).padEnd(16, digit)));
  const disagreements = numbers.filter(
    (number) => matchBrand(number, brands).brand?.type !== creditCardType(number)[0]?.type,
  );
  expect(disagreements).toEqual([]);
});

test('a list of its own changes nothing for others', () => {
  expect(matchBrand('8456', [{ ...VISA, patterns: [...VISA.patterns, 8456] }]).brand?.type).toBe(
    'visa',
  );
  expect(matchBrand('8456').brand).toBeNull();
});
