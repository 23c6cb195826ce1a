import { compileScheme, decrypt, finish } from '@cloister/fpe';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { maskSchema } from '../../access/applications/mask.js';
import { DATE_FORMATS, TEXT_FORMATS } from './formats.js';
import { templateRequestSchema } from './schemas.js';
import { compileTemplate } from './tokenizer.js';

const KEY = Buffer.from('2b7e151628aed2a6abf7158809cf4f3c', 'hex');
const CARD = '4242 4242 4242 4242';
const REVEAL = maskSchema.parse({ reveal: true });
const YEARS = { start_year: 1950, end_year: 2049, allow_small_domain: true };
const SEEDED = { seed: 8, numRuns: 60 };

function tokenizerOf(settings) {
  const request = templateRequestSchema.parse({
    name: 'T',
    group: 'G',
    format: 'FF1',
    ...settings,
  });
  const { tokenize, detokenize } = compileTemplate(request)(KEY);
  return {
    tokenize: (value) => finish(tokenize(value)),
    detokenize: (token, mask) => finish(detokenize(token, mask)),
  };
}

const luhnSum = (text) =>
  [...text.replace(/\D/g, '')]
    .reverse()
    .reduce((sum, digit, at) => sum + Number(at % 2 ? '0246813579'[digit] : digit), 0);

const digitsOf = (minLength) =>
  fc.string({ unit: fc.constantFrom(...'0123456789'), minLength, maxLength: 30 });

it('gives the tokens that every release must give', () => {
  const cases = [
    ...Object.keys(TEXT_FORMATS).map((format) => [{ format }, CARD]),
    [{ irreversible: true }, CARD],
    [{ format: 'FF1-luhn', keep_left: 6, keep_right: 4, allow_small_domain: true }, CARD],
    [{ char_set: 'alphanumeric', prefix: 'tok_' }, 'Ab-1234-yz'],
    [{ char_set: 'printable_ascii' }, 'Main St. 12'],
    [{ char_set: [['가', '힣']], keep_left: 1 }, '홍 길동'],
    ...DATE_FORMATS.map((format) => [{ format, ...YEARS }, written(format, new Date(0))]),
  ];
  const lines = cases.map(([settings, value]) => {
    const tokenizer = tokenizerOf(settings);
    const token = tokenizer.tokenize(value);
    expect(tokenizer.detokenize(token, REVEAL)).toBe(value);
    return `${settings.format ?? 'FF1'}: ${value} > ${token}`;
  });
  expect(lines).toMatchInlineSnapshot(`
    [
      "FF1: 4242 4242 4242 4242 > 7166 4293 9946 2540",
      "FF1-luhn: 4242 4242 4242 4242 > 1218 2233 1956 1977",
      "Random: 4242 4242 4242 4242 > 7834 5580 0050 2499",
      "Random-Luhn: 4242 4242 4242 4242 > 9084 0699 3420 5423",
      "FF1: 4242 4242 4242 4242 > 8822 6473 0538 5218",
      "FF1-luhn: 4242 4242 4242 4242 > 4242 4237 9545 4242",
      "FF1: Ab-1234-yz > tok_DV-SReq-RK",
      "FF1: Main St. 12 > W~)GM@Hkz4\`",
      "FF1: 홍 길동 > 홍 챰된",
      "YYYYMMDD: 1970/01/01 > 2039/03/19",
      "YYMMDD: 70/01/01 > 02/07/27",
      "MMDDYYYY: 01/01/1970 > 12/18/1985",
      "MMDDYY: 01/01/70 > 01/29/25",
      "DDMMYYYY: 01/01/1970 > 13/09/2029",
      "DDMMYY: 01/01/70 > 29/04/02",
      "MMYYYY: 01/1970 > 05/2024",
      "MMYY: 01/70 > 07/75",
    ]
  `);
});

describe.each(Object.entries(TEXT_FORMATS))('%s', (format, { hasLuhn }) => {
  it('keeps the ends, the separators and the check, and gives the value back', () => {
    const tokenizer = tokenizerOf({ format, prefix: 'T:', keep_left: 2, keep_right: 3 });
    const property = fc.property(digitsOf(12), fc.constantFrom(' ', '-', '😀'), (body, gap) => {
      const digits = body + (hasLuhn ? (10 - (luhnSum(`${body}0`) % 10)) % 10 : '');
      const spaced = (text) => text.replace(/\d{4}/g, `$&${gap}`);
      const token = tokenizer.tokenize(digits);
      const hidden = digits.length - 5;
      expect(token).toMatch(RegExp(`^T:${digits.slice(0, 2)}\\d{${hidden}}${digits.slice(-3)}$`));
      expect(token.slice(2)).not.toBe(digits);
      if (hasLuhn) expect(luhnSum(token) % 10).toBe(0);
      expect(tokenizer.tokenize(spaced(digits))).toBe(spaced(token));
      expect(tokenizer.detokenize(spaced(token), REVEAL)).toBe(spaced(digits));
    });
    fc.assert(property, SEEDED);
  });
});

function written(format, date) {
  const [Y, M, D] = date.toISOString().slice(0, 10).split('-');
  const fields = format.match(/Y+|M+|D+/g);
  return fields.map((field) => ({ Y, M, D })[field[0]].slice(-field.length)).join('/');
}

it.each(DATE_FORMATS)('%s turns a date into a real one within its years, and back', (format) => {
  const tokenizer = tokenizerOf({ format, ...YEARS, start_year: 1996, end_year: 2004 });
  const days = Array.from({ length: 3288 }, (_, day) => new Date(Date.UTC(1996, 0, 1 + day)));
  const dates = days.map((day) => written(format, day));
  const property = fc.property(fc.constantFrom(...dates), (date) => {
    const token = tokenizer.tokenize(date);
    expect(dates.includes(token)).toBe(true);
    expect(tokenizer.detokenize(token, REVEAL)).toBe(date);
  });
  fc.assert(property, { ...SEEDED, examples: [[dates[0]], [dates.at(-1)]] });
});

it('shares FF1 tokens between templates of the same settings, and no Random ones', () => {
  const tokensOf = (format) =>
    ['A', 'B'].map((name) => tokenizerOf({ format, name }).tokenize(CARD));
  expect(new Set(tokensOf('FF1')).size).toBe(1);
  expect(new Set(tokensOf('Random')).size).toBe(2);
});

it.each(['FF1', 'Random'])('undoes an irreversible %s token by no twin or plain FF1', (format) => {
  const value = '4242424242424242';
  const token = tokenizerOf({ format, irreversible: true }).tokenize(value);
  expect(tokenizerOf({ format }).detokenize(token, REVEAL)).not.toBe(value);
  const plainFf1 = compileScheme({ radix: 10, min_length: 16, max_length: 16 });
  expect(decrypt(plainFf1, KEY, token)).not.toBe(value);
});

it.each([
  [{}, CARD, '**** **** **** ****'],
  [{ show_left: 6, show_right: 4 }, CARD, '4242 42** **** 4242'],
  [{ show_right: 4, mask_character: '•' }, '123-45-6789', '•••-••-6789'],
  [{ show_left: 6, show_right: 4 }, '123-45-6789', '***-**-****'],
  [{ show_left: 5, show_right: 4 }, '123-45-6789', '***-**-****'],
  [{ show_left: 4 }, '----123456789', '----1234*****'],
])('masks by %j', (mask, value, shown) => {
  const tokenizer = tokenizerOf({ prefix: '9' });
  expect(tokenizer.detokenize(tokenizer.tokenize(value), maskSchema.parse(mask))).toBe(shown);
});

it.each(['', '7', '😀'])('passes %j through only if asked, with no prefix', (value) => {
  const tokenizer = tokenizerOf({ pass_short_input: true, prefix: 'T' });
  expect([tokenizer.tokenize(value), tokenizer.detokenize(value, REVEAL)]).toEqual([value, value]);
  expect(() => tokenizerOf({}).tokenize(value)).toThrow(/no character|only 10 possible/);
});

it.each([
  [{}, '12345', /allow_small_domain/],
  [{ keep_left: 6, keep_right: 4, allow_small_domain: true }, '123456789', /only 1 possible/],
  [{ pass_short_input: true }, 'no digits', /no character of the template's set/],
  [{}, '４２４２ 4242 4242 4242', /digit that is outside/],
  [{}, '1'.repeat(1025), /over 1024 characters/],
  [{ format: 'FF1-luhn' }, '4242424242424241', /Luhn/],
  [{ format: 'MMDDYY', ...YEARS }, '1/2/2030', /as MMDDYY, with leading zeros/],
  [{ format: 'YYYYMMDD', ...YEARS }, '2023-02-29', /no real date/],
  [{ format: 'YYYYMMDD', ...YEARS }, '1949-12-31', /within the bounds/],
  [{ format: 'MMYYYY', ...YEARS }, '01/2050', /within the bounds/],
])('refuses a value that does not fit %j', (settings, value, reason) => {
  expect(() => tokenizerOf(settings).tokenize(value)).toThrow(reason);
});

it('refuses a token without its prefix', () => {
  expect(() => tokenizerOf({ prefix: 'T' }).detokenize(CARD, REVEAL)).toThrow(/prefix/);
});
