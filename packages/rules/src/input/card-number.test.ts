import fc from 'fast-check';
import { expect, test } from 'vitest';
import { VISA } from '../card/brands.js';
import { matchBrand } from '../card/match-brand.js';
import { editsWith, expectedAround, perform, SEEDED } from '../test-support/edits.js';
import { Typist } from '../test-support/typist.js';
import { digitsOf } from '../text/digits.js';

const ANY = { acceptAnyNumber: true };
const number = (options) => new Typist('cardNumber', options);

test.each([
  ['', {}, null, 'REQUIRED'],
  ['4242', {}, null, 'INCOMPLETE'],
  ['4242424242424242', {}, null, null],
  ['4242424242424241', {}, null, 'INVALID_NUMBER'],
  ['42424242424242420', {}, null, 'INCOMPLETE'],
  ['4242424242424242006', {}, null, null],
  ['5555555555554445', {}, 'INVALID_NUMBER', 'INVALID_NUMBER'],
  ['5555555555554445', { skipLuhnValidation: true }, null, null],
  ['6200000000000005', {}, null, null],
  ['6200000000000006', {}, null, 'INVALID_NUMBER'],
  ['0', {}, 'UNSUPPORTED_BRAND', 'UNSUPPORTED_BRAND'],
  ['135410014004955', {}, 'UNSUPPORTED_BRAND', 'UNSUPPORTED_BRAND'],
  ['8600312929577175', {}, 'UNSUPPORTED_BRAND', 'UNSUPPORTED_BRAND'],
  ['4911830000000', {}, null, 'INCOMPLETE'],
  ['135410014004955', ANY, null, null],
  ['8600312929577175', ANY, null, null],
  ['4911830000000', ANY, null, null],
  ['8600312929577176', ANY, null, 'INVALID_NUMBER'],
  ['86003129294', ANY, null, 'INCOMPLETE'],
  ['8600', { ...ANY, cardBrands: ['visa'] }, 'UNSUPPORTED_BRAND', 'UNSUPPORTED_BRAND'],
  ['55', { cardBrands: ['Visa'] }, 'UNSUPPORTED_BRAND', 'UNSUPPORTED_BRAND'],
  ['55', { cardTypes: [VISA] }, 'UNSUPPORTED_BRAND', 'UNSUPPORTED_BRAND'],
  ['4011', { cardBrands: ['elo'] }, null, 'INCOMPLETE'],
  ['4242', { cardBrands: ['elo'] }, 'UNSUPPORTED_BRAND', 'UNSUPPORTED_BRAND'],
])('%j with %j shows %s while typing and %s on blur', (digits, options, whileTyping, onBlur) => {
  const typist = number(options).type(digits);
  expect(typist.error).toBe(whileTyping);
  expect(typist.field.state.isValid).toBe(onBlur === null);
  expect(typist.blur().error).toBe(onBlur);
});

test('an error shown on blur hides again while the user mends it', () => {
  expect(number().type('4242').blur().type('4').error).toBeNull();
});

test('validateOnChange shows the error on every edit', () => {
  expect(number({ validateOnChange: true }).type('4').error).toBe('INCOMPLETE');
});

test('any sequence of edits leaves the digits, the grouping and the caret right', () => {
  const property = fc.property(editsWith('0123344556789 -x４٣'), (edits) => {
    const typist = number();
    for (const edit of edits) {
      const previous = typist.text;
      const [before, after] = expectedAround(typist, edit, digitsOf);
      perform(typist, edit);
      if (edit.action === 'select') continue;

      const digits = (before + after).slice(0, 36);
      const { brand } = matchBrand(digits);
      const hasNoRoom = digits.length > Math.max(...(brand?.lengths ?? [19]));
      if (edit.action === 'type' && hasNoRoom && digits.length > digitsOf(previous).length) {
        expect(typist.text).toBe(previous);
        continue;
      }
      const groups = brand?.gaps.includes(10)
        ? /^(.{1,4})?(.{1,6})?(.+)?$/
        : /^(.{1,4})?(.{1,4})?(.{1,4})?(.{1,4})?(.+)?$/;
      expect(typist.text).toBe(groups.exec(digits).slice(1).filter(Boolean).join(' '));
      expect(digitsOf(typist.text.slice(0, typist.end))).toBe(before.slice(0, 36));
    }
  });
  fc.assert(property, SEEDED);
});
