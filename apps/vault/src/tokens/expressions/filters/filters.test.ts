import { passesLuhn } from '@cloister/rules';
import { expect, test } from 'vitest';
import { createEvaluator } from '../evaluate.js';

const P = '4111111111111111';
const CARD = { expiration_month: 3, expiration_year: 2031 };
const apply = (filter, data) =>
  createEvaluator().evaluate(`{{ data | ${filter} }}`, { data }, ['mask']);

test.each([
  ['reveal_last: 4', '4242-4242-4242-4242', 'XXXX-XXXX-XXXX-4242'],
  ["reveal_last: 2, '#'", 'p@ss😀!', '####😀!'],
  ['reveal_last: 4', '1234', '1234'],
  ['reveal_last: 0', 1234, 'XXXX'],
  ['reveal: 1, 2', '12-3456', '1XXXX56'],
  ["reveal: 1, 2, '*', '-'", '12-3456', '1*-**56'],
  ['reveal: 2, 2', '1234', 'XXXX'],
  ["card_mask: 'true', 'true'", P, '41111111XXXX1111'],
  ["card_mask: true, true, '*', ' '", '3782 822463 10005', '3782 82**** *0005'],
  ['card_mask: true, true', '4111111111', 'XXXXXXXXXX'],
  ['card_mask', P, 'X'.repeat(16)],
  ['card_bin', P, '41111111'],
  ['card_bin', '3782 822463 10005', '378282'],
  ["card_bin: '-'", '4111-1111-1111-1111', '4111-1111'],
  ["card_exp: 'MM/YY'", CARD, '03/31'],
  ["card_exp: 'YYYY-MM'", CARD, '2031-03'],
  ['last4', P, '1111'],
  ['last4', 12, '12'],
  ["json: '$.a[0].b'", { a: [{ b: 'x' }] }, 'x'],
  ['json: "$.a[?match(@.b, \'y+\')].c"', { a: [{ b: 'x' }, { b: 'yy', c: 2 }] }, 2],
  ["json: '$.constructor'", {}, null],
  ['json_stringify', { b: 1, a: 2 }, '{"b":1,"a":2}'],
  ['json_stringify', 'text', 'text'],
  [
    'stringify',
    { b: [{ z: 1, y: null }], 10: '1', 9: 1 },
    '{"10":"1","9":1,"b":[{"y":null,"z":1}]}',
  ],
  ["pad_left: 3, '0'", 7, '007'],
  ["pad_right: 3, '0'", 7, '700'],
  ["pad_left: 1, '0'", 777, '777'],
  ['to_number', '42', 42],
  ['to_number', null, null],
  ['to_number', '-007.50', -7.5],
  ['to_number | stringify', '+4111111111111111111', '4111111111111111111'],
  ['to_boolean', 'True', true],
  ['to_string', 1.5, '1.5'],
  // RFC 4231 and RFC 2202, test case 2.
  [
    "hmac: 'sha-256', 'Jefe' | to_base16",
    'what do ya want for nothing?',
    '5BDCC146BF60754E6A042426089575C75A003F089D2739839DEC58B964EC3843',
  ],
  [
    "hmac: 'sha-1', 'Jefe' | to_base64",
    'what do ya want for nothing?',
    '7/zfauXrL6LSdBbV8YTfnCWafHk=',
  ],
  ['to_base64', 'é', 'w6k='],
  ["replace: '-'", '1-2-3', '123'],
  ["split: '@' | last | upcase", 'a@b.example', 'B.EXAMPLE'],
  ["where: 'a', 2 | map: 'b' | join: ','", [{ a: 2, b: 'x' }, { a: 1 }], 'x'],
  ["date: '%Y-%m-%d %H'", '2030-01-02T03:00:00Z', '2030-01-02 03'],
])('%s of %j', (filter, data, expected) => {
  expect(apply(filter, data)).toEqual(expected);
});

test.each([
  ['reveal_last', P, 'whole number'],
  ['reveal: -1', P, 'whole number'],
  ["reveal: 1, 1, 'ab'", P, 'one character'],
  ["card_mask: 'yes'", P, "'true' or 'false'"],
  ["card_exp: 'DD'", CARD, 'one of MM'],
  ["card_exp: 'MM'", P, 'expiration_month'],
  ['alias_card', 'x' + P, 'card number'],
  ["json: '$[*]'", [1, 2], 'at most one match'],
  ["json: 'number'", {}, 'JSONPath'],
  ['to_number', '4111 1111', 'a number'],
  ['to_boolean', P, "'true' or 'false'"],
  ["hmac: 'md5', 'k'", P, 'one of sha-1'],
  ["remove: '-'", { ssn: P }, 'needs text'],
  ['hmac', P, 'a key'],
  ['upcase', { toString: P }, 'cannot use'],
])('%s refuses %j', (filter, data, reason) => {
  expect(() => apply(filter, data)).toThrow(
    new RegExp(`^mask: The ${/\w+/.exec(filter)} filter .*${reason}`),
  );
});

test('aliases keep the shape and the ends that were asked for', () => {
  expect(apply('alias_preserve_format: 0, 2', 'Aж-1234')).toMatch(/^[A-Z][a-z]-\d\d34$/);
  expect(apply('alias_preserve_length: 2', 'AB-1234')).toMatch(/^AB[a-zA-Z0-9]{5}$/);
  expect(apply('alias_preserve_length: 8, 8', P)).not.toBe(P);
  expect(apply('alias_card: true, true', '4111 1111 1111 1111')).toMatch(/^4111 1111 \d{4} 1111$/);
});

test('a card alias passes Luhn and is never the card, even with two digits to choose', () => {
  const aliases = new Set(
    Array.from({ length: 400 }, () => apply('alias_card: true, true', '500000000009')),
  );
  expect(aliases.size).toBe(9);
  expect(aliases).not.toContain('500000000009');
  expect([...aliases].every(passesLuhn)).toBe(true);
});
