import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { editsWith, expectedAround, perform, SEEDED } from '../test-support/edits.js';
import { Typist } from '../test-support/typist.js';
import { describeIban } from './iban-rules.js';
import { ibanCharactersOf, isIban } from './iban.js';

const GERMAN = 'DE89 3704 0044 0532 0130 00';
const iban = (options) => new Typist('iban', options);

// Examples from the SWIFT IBAN registry, and one from Côte d'Ivoire, which is not in it.
test.each([
  'NO9386011117947',
  'BE68539007547034',
  'GB29NWBK60161331926819',
  'FR1420041010050500013M02606',
  'MT84MALT011000012345MTLCAST001S',
  'LC55HEMM000100010012001200023015',
  'RU0304452522540817810538091310419',
  'CI93CI0080111301134291200589',
])('%s is valid, takes no further key, and fails with any one digit changed', (text) => {
  const typist = iban().type(`${text.toLowerCase()}7`);
  expect([typist.input.value, typist.field.state.isValid]).toEqual([text, true]);
  for (const { 0: digit, index } of text.matchAll(/\d/g))
    expect(isIban(text.slice(0, index) + ((+digit + 1) % 10) + text.slice(index + 1))).toBe(false);
});

describe('a paste', () => {
  test.each([
    'de89370400440532013000',
    ` ${GERMAN}\n`,
    `IBAN ${GERMAN}`,
    `iban:${GERMAN}`,
    'IBANDE89370400440532013000',
    `IBAN-Nr.: ${GERMAN}`,
    `Meine IBAN lautet: ${GERMAN}`,
    `ＩＢＡＮ：${GERMAN}`,
    'ＩＢＡＮ　ＤＥ８９３７０４００４４０５３２０１３０００',
    `I.B.A.N. ${GERMAN}`,
    `I B A N ${GERMAN}`,
    'IBAN: DE-89-3704-0044-0532-0130-00',
    'IBAN D E 8 9 3704 0044 0532 0130 00',
    `Kontonummer: ${GERMAN}`,
    `口座番号：${GERMAN}`,
    `رقم الآيبان: ${GERMAN}`,
    'DE89-3704-0044-0532-0130-00',
    `\u202a${GERMAN.replaceAll(' ', '\u00a0')}\u202c`,
    'ＤＥ８９３７０４００４４０５３２０１３０００',
  ])('of %j is the IBAN', (text) => {
    expect(iban().paste(text).shown).toBe(`${GERMAN}|`);
  });

  test('keeps Norway apart from a label', () => {
    expect(iban().paste('IBAN No. NO93 8601 1117 947').text).toBe('NO93 8601 1117 947');
    expect(iban().paste('IBAN NO93 8601 1117 947').text).toBe('NO93 8601 1117 947');
  });

  test('that is too long is not cut to a valid one', () => {
    expect(iban().paste(`${GERMAN}1`).error).toBe('INVALID_NUMBER');
  });
});

test('a country is typed over with one whose IBANs are shorter', () => {
  const french = () => iban().paste('FR1420041010050500013M02606');
  const typist = french().select(0, 2).type('DE');
  expect([typist.shown, typist.error]).toEqual([
    'DE|14 2004 1010 0505 0001 3M02 606',
    'INVALID_NUMBER',
  ]);
  expect(french().select(0, 9).type('DE893704').text).toMatch(/^DE89 3704 1010/);
  expect(french().select(2).type('7').text).toBe(french().text);
});

test('a typed label goes too, with no error on the way', () => {
  expect(iban().type('IBA').error).toBeNull();
  expect(iban().type(`IBAN: ${GERMAN}`).text).toBe(GERMAN);
});

test.each([
  ['', {}, null, 'REQUIRED'],
  ['', { required: false }, null, null],
  ['DE89 37', { required: false }, null, 'INCOMPLETE'],
  ['US', {}, 'INVALID_NUMBER', 'INVALID_NUMBER'],
  ['3', {}, 'INVALID_NUMBER', 'INVALID_NUMBER'],
  ['DEX', {}, 'INVALID_NUMBER', 'INVALID_NUMBER'],
  ['DE', { countries: ['FR'] }, 'UNSUPPORTED_COUNTRY', 'UNSUPPORTED_COUNTRY'],
  [GERMAN, { countries: ['FR', 'DE'] }, null, null],
  ['DE88370400440532013000', {}, 'INVALID_NUMBER', 'INVALID_NUMBER'],
])('%j with %j shows %s, and %s after blur', (text, options, atOnce, afterBlur) => {
  const typist = iban(options).type(text);
  expect([typist.error, typist.blur().error]).toEqual([atOnce, afterBlur]);
});

test('check digits that are never issued fail, though their remainder is right', () => {
  expect(['DE02120300000000202051', 'DE99120300000000202051'].map(isIban)).toEqual([true, false]);
});

test('a page gets the country, and the last four of a valid one', () => {
  expect(describeIban('D', false)).toEqual({ country: null, last4: null });
  expect(describeIban('ZZ12', false)).toEqual({ country: null, last4: null });
  expect(describeIban('DE8937040044', false)).toEqual({ country: 'DE', last4: null });
  expect(describeIban('DE89370400440532013000', true)).toEqual({ country: 'DE', last4: '3000' });
});

test('any edit keeps the characters, their groups and the caret', () => {
  const property = fc.property(editsWith('de0189 -'), (edits) => {
    const typist = iban();
    for (const edit of edits) {
      const previous = typist.text;
      const [before, after] = expectedAround(typist, edit, ibanCharactersOf);
      perform(typist, edit);
      expect(typist.text).toMatch(/^(\w{4} ){0,8}\w*$/);
      if (edit.action === 'select' || typist.text === previous || (before + after).length > 36)
        continue;
      expect(typist.shown.split('|').map(ibanCharactersOf)).toEqual([before, after]);
    }
  });
  fc.assert(property, SEEDED);
});
