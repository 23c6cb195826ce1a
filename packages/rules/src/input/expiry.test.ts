import fc from 'fast-check';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { editsWith, expectedAround, perform, SEEDED } from '../test-support/edits.js';
import { Typist } from '../test-support/typist.js';
import { digitsOf } from '../text/digits.js';

const expiry = () => new Typist('expiry');

beforeAll(() => vi.setSystemTime(new Date(2027, 5, 30, 23, 59)));
afterAll(() => vi.useRealTimers());

test.each([
  ['3', '03/|'],
  ['1', '1|'],
  ['1/', '01/|'],
  ['1 30', '01/30|'],
  ['1a2', '12/|'],
  ['3/30', '03/30|'],
  ['12/30', '12/30|'],
  ['12 / 30', '12/30|'],
  ['12/2030', '12/30|'],
  ['12305', '12/30|'],
  ['/', '|'],
  ['١٢٣٠', '12/30|'],
])('typing %j shows %j', (keys, shown) => {
  expect(expiry().type(keys).shown).toBe(shown);
});

test.each([
  ...[
    '2030-12',
    '2030/12',
    '2030-12-31',
    '203012',
    '12/2030',
    '12-30',
    '12.30',
    '1230',
    '122030',
    ' 12 / 30\n',
    '\u200e12\u200f/30',
    '２０３０年１２月',
  ].map((text) => [text, '12/30']),
  ...['1/30', '1/2030', '12030', '2030-1'].map((text) => [text, '01/30']),
  ['330', '03/30'],
  ['12/1999', '12/1999'],
  ['12/305', '12/305'],
])('pasting %j shows %j', (text, shown) => {
  expect(expiry().paste(text).text).toBe(shown);
});

test.each([
  ['', null, 'REQUIRED'],
  ['123', null, 'INCOMPLETE'],
  ['0627', null, null],
  ['0527', 'EXPIRED', 'EXPIRED'],
  ['121', 'EXPIRED', 'EXPIRED'],
  ['1220', null, 'EXPIRED'],
  ['12203', null, 'INCOMPLETE'],
  ['13', 'INVALID_DATE', 'INVALID_DATE'],
  ['00', 'INVALID_DATE', 'INVALID_DATE'],
  ['1277', null, null],
  ['1278', 'INVALID_DATE', 'INVALID_DATE'],
])('in June 2027, %j shows %s while typing and %s on blur', (keys, whileTyping, onBlur) => {
  const typist = expiry().type(keys);
  expect(typist.error).toBe(whileTyping);
  expect(typist.blur().error).toBe(onBlur);
});

test('mending the month leaves the year alone', () => {
  const typist = expiry().type('1230').select(3);
  expect(typist.backspace().shown).toBe('1|/30');
  expect(typist.type('1').shown).toBe('11/|30');
  expect(typist.backspace().backspace().shown).toBe('|/30');
  expect(typist.type('4').shown).toBe('04/|30');
  expect(typist.select(0, 2).type('1').shown).toBe('1|/30');
  expect(typist.input.value).toBe('01/30');
});

test('Backspace walks all the way back', () => {
  const typist = expiry().type('1230');
  expect([1, 2, 3, 4].map(() => typist.backspace().shown)).toEqual(['12/3|', '12/|', '1|', '|']);
});

test('any sequence of edits leaves a month and a year, and deleting takes just its digits', () => {
  const property = fc.property(editsWith('0011223459/-x'), (edits) => {
    const typist = expiry();
    for (const edit of edits) {
      const [before, after] = expectedAround(typist, edit, digitsOf);
      const isOneDeletion =
        ['backspace', 'delete'].includes(edit.action) && typist.start === typist.end;
      const isShortYear = typist.text.length <= 5;
      perform(typist, edit);

      expect(typist.text).toMatch(/^(\d?|\d\d\/\d*|\d?\/\d+)$/);
      expect(typist.end).toBeLessThanOrEqual(typist.text.length);
      if (typist.field.state.isValid) expect(typist.input.value).toMatch(/^(0[1-9]|1[0-2])\/\d\d$/);
      if (isOneDeletion && isShortYear)
        expect(typist.shown.split('|').map(digitsOf)).toEqual([before, after]);
    }
  });
  fc.assert(property, SEEDED);
});
