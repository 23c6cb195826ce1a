import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { editsWith, perform, SEEDED } from '../test-support/edits.js';
import { Typist } from '../test-support/typist.js';
import { findPersonalProblem } from './option-problems.js';

const date = (options, language) => new Typist('date', options, language);

test.each([
  ['en', '04/23/1990'],
  ['en-GB', '23/04/1990'],
  ['en_AU', '23/04/1990'],
  ['es', '23/04/1990'],
  ['fr', '23/04/1990'],
  ['fr-CA', '1990-04-23'],
  ['de', '23.04.1990'],
  ['pt-BR', '23/04/1990'],
  ['ja', '1990/04/23'],
  ['ar-SA', '23/04/1990'],
  ['th', '23/04/1990'],
  ['zz', '04/23/1990'],
  ['not a tag', '04/23/1990'],
])('in %s a date is %s', (language, text) => {
  const typist = date({}, language).type(text.replace(/\D/g, ''));
  expect([typist.text, typist.input.value, typist.error]).toEqual([text, '1990-04-23', null]);
  expect(date({ value: '1990-04-23' }, language).text).toBe(text);
});

test.each([
  ['MM/DD/YYYY', '4/3/1990', '04/03/1990|'],
  ['MM/DD/YYYY', '04-03 1990', '04/03/1990|'],
  ['MM/DD/YYYY', '/4//x3/19901', '04/03/1990|'],
  ['MM/DD/YYYY', '04', '04/|'],
  ['MM/DD/YYYY', '0/', '0|'],
  ['dd.mm.yyyy', '3.4.1990', '03.04.1990|'],
  ['YYYY-MM-DD', '1990/4/3', '1990-04-3|'],
  ['YYYY-MM-DD', '9/', '9|'],
])('in %s, typing %j shows %s', (format, keys, shown) => {
  expect(date({ format }).type(keys).shown).toBe(shown);
});

describe('a paste', () => {
  test.each([
    ['en', '1990-04-03'],
    ['de', '1990-04-03T23:30:00-05:00'],
    ['en', ' 4/3/1990 12:00 AM\r\n'],
    ['en', '04031990'],
    ['en', 'April 3rd, 1990'],
    ['en', '03-Apr-1990'],
    ['de', '3. 4. 1990'],
    ['de', '3 April 1990'],
    ['fr', '3 avril 1990'],
    ['es', '3 de abril de 1990'],
    ['ja', '１９９０年４月３日'],
    ['ar', '٣\u200f/٤\u200f/١٩٩٠'],
  ])('in %s of %j is 3 April 1990', (language, text) => {
    const typist = date({}, language).paste(text).blur();
    expect([typist.input.value, typist.error]).toEqual(['1990-04-03', null]);
  });

  test.each([
    ['en', '23/04/1990'],
    ['en', '4/3/90'],
    ['en', '4/3/19901'],
    ['en', '040319901'],
    ['en', '32965'],
    ['en', 'Smarch 3, 1990'],
    ['ja', '04/03/1990'],
  ])('in %s of %j is not taken for another date', (language, text) => {
    expect(date({}, language).paste(text).field.state.isValid).toBe(false);
  });
});

test.each([
  ['', {}, null, 'REQUIRED'],
  ['', { required: false }, null, null],
  ['0423199', {}, null, 'INCOMPLETE'],
  ['13', {}, 'INVALID_DATE', 'INVALID_DATE'],
  ['23/12/1990', {}, 'INVALID_DATE', 'INVALID_DATE'],
  ['00011990', {}, 'INVALID_DATE', 'INVALID_DATE'],
  ['04311990', {}, 'INVALID_DATE', 'INVALID_DATE'],
  ['02291900', {}, 'INVALID_DATE', 'INVALID_DATE'],
  ['02292000', {}, null, null],
  ['01010090', {}, 'INVALID_DATE', 'INVALID_DATE'],
  ['12311999', { min: '2000-01-01' }, 'DATE_TOO_EARLY', 'DATE_TOO_EARLY'],
  ['01022000', { max: '2000-01-01' }, 'DATE_TOO_LATE', 'DATE_TOO_LATE'],
  ['01012000', { min: '2000-01-01', max: '2000-01-01' }, null, null],
  ['2000011', { format: 'YYYY-MM-DD', min: '2000-01-10' }, null, 'DATE_TOO_EARLY'],
  ['1999', { format: 'YYYY-MM-DD', min: '2000-01-10' }, null, 'INCOMPLETE'],
])('%j with %j shows %s, and %s after blur', (keys, options, atOnce, afterBlur) => {
  const typist = date(options).type(keys);
  expect([typist.error, typist.blur().error]).toEqual([atOnce, afterBlur]);
});

test('mending one part leaves the others where they are', () => {
  const filled = () => date().type('12251990');
  expect(filled().select(3, 5).backspace().shown).toBe('12/|/1990');
  expect(filled().select(3, 5).type('07').shown).toBe('12/07/|1990');
  expect(filled().select(3, 5).type('7/').shown).toBe('12/07/|1990');
  expect(filled().select(0, 2).backspace().shown).toBe('|/25/1990');
  expect(filled().select(0, 2).backspace().type('3').input.value).toBe('1990-03-25');
  expect(filled().select(3).backspace().shown).toBe('1|/25/1990');
  expect(filled().select(2).delete().shown).toBe('12/|5/1990');
  expect(filled().select(1).type('1').shown).toBe('1|2/25/1990');
  expect(filled().select(2).type('1').shown).toBe('12|/25/1990');
  expect(filled().select(0, 10).type('3').shown).toBe('3|');
});

describe('a selection with separators in it', () => {
  const selected = (start, end) => date().type('04231990').select(start, end);

  test.each([
    [0, 5, '1225', '12/25/|1990'],
    [0, 5, '12/25', '12/25/|1990'],
    [0, 5, '1/5/', '01/05/|1990'],
    [0, 3, '12', '12/|23/1990'],
    [0, 3, '12/', '12/|23/1990'],
    [0, 6, '1225', '12/25/|1990'],
    [1, 4, '51', '05/1|3/1990'],
    [2, 5, '15', '04/15/|1990'],
    [2, 6, '15', '04/15/|1990'],
    [2, 3, '/', '04/|23/1990'],
    [3, 10, '152001', '04/15/2001|'],
    [3, 8, '1520', '04/15/20|90'],
    [5, 10, '2001', '04/23/2001|'],
  ])('from %i to %i, typed over with %j, gives %s', (start, end, keys, shown) => {
    expect(selected(start, end).type(keys).shown).toBe(shown);
  });

  test.each([
    [0, 3, '', '|/23/1990'],
    [0, 5, '', '|//1990'],
    [2, 3, '', '04|/23/1990'],
    [2, 5, '', '04|//1990'],
    [1, 7, '', '0|//990'],
    [3, 10, '', '04/|'],
    [0, 5, '12/25', '12/25/|1990'],
    [0, 5, '1225', '12/25/|1990'],
    [0, 5, '12', '12/|/1990'],
    [0, 3, '12/', '12/|23/1990'],
    [0, 6, '1-5', '1/5|/1990'],
    [2, 5, '/15', '04/15/|1990'],
    [0, 2, '12/', '12/|23/1990'],
    [3, 5, '15.', '04/15/|1990'],
    [0, 5, '12/25/2001', '12/25/2001|'],
  ])('from %i to %i, replaced with %j, gives %s', (start, end, text, shown) => {
    expect(selected(start, end).paste(text).shown).toBe(shown);
  });

  test('is told from the same digits beside it', () => {
    expect(date().type('11111111').select(0, 3).type('1').shown).toBe('1|/11/1111');
    expect(date().type('12121212').select(0, 3).delete().shown).toBe('|/12/1212');
  });
});

test('no edit before the year moves it, or makes a valid date with another', () => {
  const text = fc.string({ unit: fc.constantFrom(...'0112/.'), maxLength: 5 });
  const property = fc.property(fc.nat(6), fc.nat(6), text, fc.boolean(), (a, b, keys, isPaste) => {
    const typist = date({ value: '1990-04-23' }).select(Math.min(a, b), Math.max(a, b));
    if (isPaste) typist.paste(keys);
    else typist.type(keys);
    if (typist.field.state.isValid) expect(typist.input.value).toMatch(/^1990/);
  });
  fc.assert(property, SEEDED);
});

test.each([
  ['ja', '1990年1月23日', '1990-01-23'],
  ['ja', '１９９０年４月３日', '1990-04-03'],
  ['ja', '1990年12月3日', '1990-12-03'],
  ['ko', '1990년 1월 23일', '1990-01-23'],
  ['en', '1st 2nd 1990', '1990-01-02'],
  ['es', '1 de 2 de 1990', '1990-02-01'],
])('in %s, each word of %j ends a part', (language, keys, value) => {
  const [typed, composed] = [date({}, language).type(keys), date({}, language)];
  for (const key of keys) composed.paste(key);
  for (const { input, error } of [typed, composed])
    expect([input.value, error]).toEqual([value, null]);
});

test('a date that is composed in pieces keeps its parts', () => {
  const typist = date({}, 'ja').paste('1990年').paste('1月').paste('23日');
  expect(typist.input.value).toBe('1990-01-23');
});

test('Backspace empties the field, and each press does something', () => {
  const typist = date().type('12251990');
  const texts = Array.from({ length: 8 }, () => typist.backspace().text);
  expect(texts).toEqual(['12/25/199', '12/25/19', '12/25/1', '12/25/', '12/2', '12/', '1', '']);
});

test('after any edits, a valid value is the date that the field shows', () => {
  const property = fc.property(editsWith('0011223799//.x'), (edits) => {
    const typist = date({ value: '1990-12-25' });
    for (const edit of edits) {
      perform(typist, edit);
      expect(typist.text).toMatch(/^\d*(\/\d*){0,2}$/);
      expect(typist.end).toBeLessThanOrEqual(typist.text.length);
      if (!typist.field.state.isValid) continue;
      const [month, day, year] = typist.text.split('/').map(Number);
      expect(typist.input.value.split('-').map(Number)).toEqual([year, month, day]);
    }
  });
  fc.assert(property, SEEDED);
});

test.each([
  [{ format: 'DD/MM/YY' }, '"format"'],
  [{ format: 'DD/DD/YYYY' }, '"format"'],
  [{ format: 'DD/MM-YYYY' }, '"format"'],
  [{ min: '01/01/2000' }, '"min"'],
  [{ max: '2001-02-29' }, '"max"'],
  [{ min: '2001-01-01', max: '2000-01-01' }, 'later than'],
  [{ countries: ['DE', 'UK'] }, '"UK"'],
])('%j is refused', (options, words) => {
  expect(findPersonalProblem(options)).toContain(words);
});
