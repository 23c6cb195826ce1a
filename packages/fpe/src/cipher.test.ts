import { FF1 } from '@noble/ciphers/ff1.js';
import { expect, test } from 'vitest';
import { ValueError } from './index.js';
import { cipherFor, digits, isRealDate, KEY, passesLuhn, small } from './test-support/cipher.js';

const KEY_256 = Buffer.concat([KEY, Buffer.from('ef4359d8d580aa4f7f036d6f04fc6a94', 'hex')]);
const TWEAK_FIRST = { concat: [digits(10, 10, { preserve: 'all' }), digits(10)] };
const upTo = (count, width) =>
  [...Array(count).keys()].map((it) => String(it).padStart(width, '0'));

// NIST's FF1 samples 1, 2, 4, 5, 7 and 8. The tweak of the even ones is the text 9876543210.
test.each([
  [16, '2433477484', '6124200773'],
  [24, '2830668132', '2496655549'],
  [32, '6657667009', '1001623463'],
])('gives the samples of NIST for a key of %i bytes', (length, bare, tweaked) => {
  const key = KEY_256.subarray(0, length);
  expect(cipherFor({ format: digits(10) }, key).encrypt('0123456789')).toBe(bare);
  expect(cipherFor({ radix: 10, min_length: 1, max_length: 99 }, key).decrypt(bare)).toBe(
    '0123456789',
  );
  expect(cipherFor({ format: TWEAK_FIRST }, key).encrypt('98765432100123456789')).toBe(
    `9876543210${tweaked}`,
  );
});

test('one part is plain FF1 over its ranges in order, tweaked by what it preserves', () => {
  const alphabet = [...Array(11172).keys()]
    .map((at) => String.fromCodePoint(0xac00 + at))
    .concat('😀', '😁');
  const format = {
    char_set: [
      ['가', '힣'],
      ['😀', '😁'],
    ],
    min_length: 2,
    max_length: 9,
    preserve: [0, -1],
  };
  const numerals = [...'녕😁하세'].map((it) => alphabet.indexOf(it));
  const middle = FF1(alphabet.length, KEY, Buffer.from('안요')).encrypt(numerals);
  const token = `안${middle.map((it) => alphabet[it]).join('')}요`;
  expect(cipherFor({ format }).encrypt('안녕😁하세요')).toBe(token);
  expect(cipherFor({ format }).decrypt(token)).toBe('안녕😁하세요');
});

test('a cipher_char_set writes the same token in other characters', () => {
  const cipher = cipherFor({
    format: digits(11, 11, { cipher_char_set: [['a', 'j']], preserve: [0] }),
  });
  const plain = cipherFor({ format: digits(11, 11, { preserve: [0] }) }).encrypt('70123456789');
  const token = `7${plain.slice(1).replace(/\d/g, (digit) => 'abcdefghij'[digit])}`;
  expect([cipher.encrypt('70123456789'), cipher.decrypt(token)]).toEqual([token, '70123456789']);
  expect(() => cipher.encrypt(token)).toThrow('does not fit');
  expect(() => cipher.decrypt(plain)).toThrow('does not fit');
});

const field = (date, least, most = least, rest = {}) =>
  digits(least, most, { constraints: { date }, ...rest });
const dated = (name, bounds, ...concat) => ({ concat, constraints: { date: { [name]: bounds } } });

// Each format is small enough to try every text: the valid ones must be shuffled among themselves.
test.each([
  [
    'bounds and exceptions',
    digits(3, 3, { constraints: { num_gt: 17, num_lt: 640, num_ne: [18, 500, 501, 900] } }),
    upTo(1000, 3),
    (it) => it > 18 && it < 640 && it !== '500' && it !== '501',
  ],
  [
    'Luhn with bounds and a preserved check digit',
    digits(5, 5, {
      preserve: [-1],
      constraints: { luhn_check: true, num_gt: 70_000, num_ne: [70_003, 70_102] },
    }),
    upTo(10_000, 4).map((it) => `${it}3`),
    (it) => passesLuhn(it) && it > 70_003,
  ],
  [
    'Luhn over a compound',
    { concat: [digits(2), { literal: ['-'] }, digits(2)], constraints: { luhn_check: true } },
    upTo(10_000, 4).map((it) => it.replace(/../, '$&-')),
    passesLuhn,
  ],
  [
    'an integer of any length',
    digits(1, 3, { constraints: { integer: true, num_lt: 256, num_ne: [7] } }),
    [...upTo(300, 1), '007', '01'],
    (it) => String(Number(it)) === it && it < 256 && it !== '7',
  ],
  [
    'dates around a leap day, with no leading zeros',
    dated(
      'dmy_date',
      { after: { year: 1999, month: 12, day: 30 }, before: { year: 2001, month: 3, day: 1 } },
      ...[
        field('day', 1, 2),
        { literal: ['.'] },
        field('month', 1, 2),
        { literal: ['.'] },
        field('year', 4),
      ],
    ),
    [1999, 2000, 2001].flatMap((year) =>
      upTo(14, 1).flatMap((month) => upTo(33, 1).map((day) => `${day}.${month}.${year}`)),
    ),
    (it) => {
      const [day, month, year] = it.split('.').map(Number);
      const order = year * 1e4 + month * 100 + day;
      return isRealDate(year, month, day) && order > 19991230 && order < 20010301;
    },
  ],
  [
    'a preserved leap day',
    dated(
      'dmy_date',
      { before: { year: 999, month: 1, day: 1 } },
      field('month', 2, 2, { preserve: 'all' }),
      field('day', 2, 2, { preserve: 'all' }),
      field('year', 4),
    ),
    upTo(1100, 4).map((year) => `0229${year}`),
    (it) => it.slice(4) > 0 && it.slice(4) < 999 && isRealDate(Number(it.slice(4)), 2, 29),
  ],
  [
    'a month and a year',
    dated(
      'month_year_date',
      { after: { year: 79, month: 6 } },
      field('month', 2),
      field('year', 2),
    ),
    upTo(1400, 4),
    (it) => it >= 100 && it < 1300 && Number(it.slice(2) + it.slice(0, 2)) > 7906,
  ],
  [
    'a month and a day',
    dated('month_day_date', {}, field('month', 2), field('day', 2)),
    upTo(1400, 4),
    (it) => isRealDate(2000, Number(it.slice(0, 2)), Number(it.slice(2))),
  ],
  [
    'a month that stands alone',
    { concat: [field('month', 2), digits(1)] },
    upTo(1000, 3),
    (it) => it >= 10 && it < 130,
  ],
])(
  '%s: every value has its own token, and nothing else has one',
  (_name, format, texts, isValid) => {
    const cipher = small(format);
    const valid = texts.filter(isValid);
    const tokens = valid.map(cipher.encrypt);
    expect(tokens.toSorted()).toEqual(valid.toSorted());
    expect(tokens.filter((token, at) => token === valid[at]).length).toBeLessThan(10);
    expect(tokens.map((token) => cipher.decrypt(token))).toEqual(valid);

    const isRefused = (text) => {
      try {
        return !cipher.encrypt(text);
      } catch (error) {
        return error instanceof ValueError;
      }
    };
    expect(texts.filter((text) => !isValid(text) && !isRefused(text))).toEqual([]);
  },
);

test('a small domain is refused unless it is allowed, and a tiny one always', () => {
  const format = digits(1, 9);
  expect(cipherFor({ format }).encrypt('123456')).toMatch(/^\d{6}$/);
  expect(() => cipherFor({ format }).encrypt('12345')).toThrow(/only 100,000 .*allow_small_domain/);
  expect(small(format).encrypt('12')).toMatch(/^\d{2}$/);
  expect(() => small(digits(2, 2, { constraints: { num_gt: 0 } })).encrypt('12')).toThrow(
    /only 99 .*needs 100/,
  );
});

test.each([
  [{ mask: [0, 1, -1] }, '**34567*'],
  [{ mask: 'all', preserve: [0] }, '********'],
  [{ preserve: [0, -1] }, '1******8'],
])('a masked decryption with %j gives %s', (options, shown) => {
  const cipher = cipherFor({ format: { concat: [{ literal: ['#'] }, digits(8, 8, options)] } });
  expect(cipher.decrypt(cipher.encrypt('#12345678'), { masked: true })).toBe(`#${shown}`);
});

test.each([
  ['', 'Is too short for the format.'],
  ['1234x678', 'Character 5 does not fit the format.'],
  ['1234\ud800678', 'Character 5 does not fit the format.'],
  ['1'.repeat(201), 'Is too long for the format.'],
  ['1'.repeat(5000), 'Is, or would give, over 1024 characters.'],
])('a value that does not fit is refused, with no part of it (%#)', (value, message) => {
  expect(() => cipherFor({ format: digits(6, 200) }).encrypt(value)).toThrow(
    new ValueError(message),
  );
});
