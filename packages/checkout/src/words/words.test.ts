import { expect, test } from 'vitest';
import { ENGLISH } from './english.js';
import { formatMoney } from './money.js';
import { readLanguage, TRANSLATIONS, wordingOf } from './wording.js';

test.each([
  [4200, 'USD', 'en', '$42.00'],
  [4200, 'JPY', 'en', '¥4,200'],
  [4200, 'IQD', 'en', 'IQD 4.200'],
  [4250, 'RSD', 'en', 'RSD 42.50'],
  [123456, 'EUR', 'de', '1.234,56 €'],
])('%i %s reads in %s as %s', (amount, currency, language, text) => {
  expect(formatMoney(amount, currency, language).replaceAll('\u00a0', ' ')).toBe(text);
});

test.each([
  [' pt_br ', 'Pagar $&'],
  ['nl', 'Pay $&'],
  ['not a language', 'Pay $&'],
  ['', 'Pay $&'],
])('the language "%s" gives "%s"', (tag, text) => {
  expect(wordingOf('pay', readLanguage(tag), null, { amount: '$&' })).toBe(text);
});

test.each(Object.keys(TRANSLATIONS))('%s keeps every placeholder', (language) => {
  const placeholdersOf = (texts) => Object.values(texts).map((text) => text.match(/\{\w+\}/g));
  expect(placeholdersOf(TRANSLATIONS[language])).toEqual(placeholdersOf(ENGLISH));
});
