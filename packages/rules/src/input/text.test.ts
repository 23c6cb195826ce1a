import fc from 'fast-check';
import { expect, test } from 'vitest';
import { editsWith, expectedAround, perform, SEEDED } from '../test-support/edits.js';
import { Typist } from '../test-support/typist.js';
import { digitsOf } from '../text/digits.js';

/** 9 is a digit, ? an optional one, and A a capital letter. */
const maskOf = (pattern) =>
  [...pattern].map((entry) => ({ 9: /\d/, '?': /\d?/, A: /[A-Z]/ })[entry] ?? entry);
const masked = (pattern, options) => new Typist('text', { mask: maskOf(pattern), ...options });
const PHONE = '(999)999-9999';

test.each([
  [PHONE, '1234567890', '(123)456-7890'],
  [PHONE, '(123) 456 7890', '(123)456-7890'],
  [PHONE, '１２３-٤٥٦.7890\n', '(123)456-7890'],
  ['+1 (999) 999', '123456', '+1 (123) 456'],
  ['+1 (999) 999', '+1 123 456', '+1 (123) 456'],
  ['AA-99', 'ab12', 'AB-12'],
  ['99%', '42', '42%'],
])('%s shows %j as %j, typed or pasted', (pattern, input, shown) => {
  for (const typist of [masked(pattern).type(input), masked(pattern).paste(input)]) {
    expect(typist.text).toBe(shown);
    expect(typist.field.state.isComplete).toBe(true);
  }
});

test('a pasted number may begin with a digit of the prefix', () => {
  expect(masked('+1 (999) 999').paste('1555123').text).toBe('+1 (555) 123');
});

test('a string of several characters is filled in whole', () => {
  expect(new Typist('text', { mask: [/\d/, ' - ', /\d/] }).type('12').text).toBe('1 - 2');
});

test('a key beyond the mask is refused, and a paste beyond it stays and is an error', () => {
  expect(masked('99-9').type('1234').shown).toBe('12-3|');
  expect(masked('99-9').paste('1234')).toMatchObject({ text: '12-34', error: 'PATTERN_MISMATCH' });
});

test('characters that no longer fit after a deletion wait for it to be mended', () => {
  const typist = masked('AA-99').type('AB12').select(1).backspace();
  expect(typist.shown).toBe('|B12');
  expect(typist.type('C').shown).toBe('C|B-12');
});

test('Backspace gets past a closing literal', () => {
  expect(masked('99%').type('42').select(3).backspace().shown).toBe('4|');
});

test('a partly filled mask is incomplete, and an empty one is valid unless required', () => {
  expect(masked(PHONE).type('123').blur().error).toBe('INCOMPLETE');
  expect(masked(PHONE).type('1').backspace().blur().field.state).toMatchObject({
    isValid: true,
    isEmpty: true,
    isComplete: false,
  });
  expect(masked(PHONE, { required: true }).blur().error).toBe('REQUIRED');
});

test.each([
  ['99999-????', '94107', '94107'],
  ['99999-????', '94107-', '94107'],
  ['99999-????', '941071234', '94107-1234'],
  ['99999-????', '94107 ab12', '94107-12'],
  ['99 - ?-?', '12 3-', '12 - 3'],
  ['(9?)', '12', '(12)'],
  ['??', 'x7', '7'],
])('%s takes %j as %j, typed or pasted', (pattern, input, value) => {
  const options = { validation: /[\d)]$/ };
  for (const enter of ['type', 'paste']) {
    const typist = masked(pattern, options)[enter](input);
    expect([typist.input.value, typist.field.state.isComplete]).toEqual([value, true]);
  }
});

test('a position before a required one is not optional', () => {
  expect(masked('99999-????').type('9410').blur().error).toBe('INCOMPLETE');
  expect(masked('?-9').type('a1').blur()).toMatchObject({ text: '1', error: 'INCOMPLETE' });
});

test('validation tests the displayed text, and keeps no state', () => {
  const typist = masked('99-9', { validation: /^1\d-/g, transform: /-/ }).type('123');
  expect([1, 2].map(() => typist.blur().error)).toEqual([null, null]);
  expect(typist.select(0, 1).type('2').blur().error).toBe('PATTERN_MISMATCH');
});

test.each([
  [undefined, '(123)456-7890'],
  [/[()-]/, '1234567890'],
  [[/[()-]/y], '1234567890'],
  [[/\((\p{Nd}+)\)/u, '$1-'], '123-456-7890'],
])('the transform %s gives %s and leaves the display alone', (transform, value) => {
  const typist = masked(PHONE, { transform }).type('1234567890');
  expect([typist.text, typist.input.value]).toEqual(['(123)456-7890', value]);
});

test('a changed transform clears the field, and an equal one does not', () => {
  const { field } = new Typist('text', { transform: [/a/, 'b'] }).type('abc');
  field.update({ transform: [/a/, 'b'] });
  expect(field.state.isEmpty).toBe(false);
  field.update({ transform: [/a/, 'c'] });
  expect(field.state.isEmpty).toBe(true);
});

test('any sequence of edits leaves the digits, the literals and the caret right', () => {
  const property = fc.property(editsWith('0123456789 -(.'), (edits) => {
    const typist = masked(PHONE);
    for (const edit of edits) {
      const previous = typist.text;
      const [before, after] = expectedAround(typist, edit, digitsOf);
      perform(typist, edit);
      if (edit.action === 'select') continue;

      if (
        edit.action === 'type' &&
        (before + after).length > Math.max(10, digitsOf(previous).length)
      ) {
        expect(typist.text).toBe(previous);
        continue;
      }
      expect(typist.shown.split('|').map(digitsOf)).toEqual([before, after]);
      expect(PHONE.padEnd(2000, '9').startsWith(typist.text.replace(/\d/g, '9'))).toBe(true);
    }
  });
  fc.assert(property, SEEDED);
});
