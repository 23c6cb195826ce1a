import { expect, test } from 'vitest';
import { countriesIn, guessCountry } from './countries.js';
import { postalKindOf, postalProblemOf, tidyPostalCode } from './postal-code.js';

test.each([
  [['en-GB', 'en-US'], 'GB'],
  [['de', 'de-CH'], 'CH'],
  [['ja', 'en'], 'JP'],
  [['es-419', 'es-MX'], 'MX'],
  [['eo', 'fr'], 'FR'],
  [['eo'], 'US'],
])('the languages %j suggest %s', (languages, country) => {
  expect(guessCountry(languages)).toBe(country);
});

test('countries are named and ordered in the language', () => {
  const countries = countriesIn('de');
  expect(countries.slice(0, 2).map(({ name }) => name)).toEqual(['Afghanistan', 'Ägypten']);
  expect(countries.filter(({ code, name }) => code === name)).toEqual([]);
  expect(countries).toHaveLength(250);
});

test.each([
  ['GB', ' sw1a\u00a0 1aa ', 'SW1A 1AA'],
  ['JP', '〒１００ー０００１', '100-0001'],
  ['EG', '\u200f١١٥١١', '11511'],
  ['US', '94103 – 1234', '94103-1234'],
  ['PR', '00901', '00901'],
  ['BR', '01.310-100', '01.310-100'],
])('in %s, "%s" is taken as %s', (country, typed, code) => {
  expect(tidyPostalCode(typed)).toBe(code);
  expect(postalProblemOf(postalKindOf(country), typed)).toBeUndefined();
});

test.each([
  ['DE', ' \u200b', 'REQUIRED'],
  ['DE', '-', 'PATTERN_MISMATCH'],
  ['DE', '1'.repeat(21), 'PATTERN_MISMATCH'],
  ['DE', '101\u000015', 'PATTERN_MISMATCH'],
  ['US', '9410', 'PATTERN_MISMATCH'],
])('in %s, %j is refused as %s', (country, typed, problem) => {
  expect(postalProblemOf(postalKindOf(country), typed)).toBe(problem);
});

test('a country may have no postal codes', () => {
  expect(['HK', 'AE', 'US', 'IE'].map(postalKindOf)).toEqual([
    undefined,
    undefined,
    'zipCode',
    'postalCode',
  ]);
});
