import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cipherFor } from '../test-support/cipher.js';

const presetOf = (preset, options) => cipherFor({ preset, options, allow_small_domain: true });

test.each([
  ['date', '3/7/1990', '03/07/1990'],
  ['date', ' 12.7.1990\n', ' 12.07.1990\n'],
  ['date', '3\u20137\u20131990', '03-07-1990'],
  ['date', '\u200e3/\u200e7/\u200e1990', '03/07/1990'],
  ['card', '\u202a4242 4242\u200b 4242\ufeff 4242\u202c', '4242 4242 4242 4242'],
  ['card', '４２４２４２４２٤٢٤٢٤٢٤٢', '4242424242424242'],
  ['us_phone', '\u202d(415) 555-0123\u202c', '(415) 555-0123'],
  ['ipv4', '\u2066192.0.2.1\u2069', '192.0.2.1'],
  ['email', 'jose\u0301@example.com\u200f', 'josé@example.com'],
])('a %s written as %j has the token of its clean form', (preset, written, clean) => {
  const { encrypt, decrypt } = presetOf(preset);
  expect(encrypt(written)).toBe(encrypt(clean));
  expect(decrypt(`\u200e${encrypt(written)}`)).toBe(clean);
});

test('a byte order mark before a value stays', () => {
  expect(presetOf('ein').encrypt('\ufeff12-3456789')).toBe('\ufeff25-0460197');
});

test('a date may start with its year', () => {
  const { encrypt, decrypt } = presetOf('date', { order: 'year_first' });
  expect(['1815-12-10', '1990-3-7'].map((it) => decrypt(encrypt(it)))).toEqual([
    '1815-12-10',
    '1990-03-07',
  ]);
  expect(encrypt('1815-12-10')).toBe('6847-04-23');
});

test.each(['', ' x12', 'x12345', ', Ext. 12 ', ' extension 1', ' #12', ';ext=12'])(
  'a phone number may have a slash, and the extension %j, which stays',
  (extension) => {
    const { encrypt, decrypt } = presetOf('us_phone');
    expect(encrypt(`415/555-0132${extension}`)).toBe(`485/397-1432${extension}`);
    expect(decrypt(`485/397-1432${extension}`)).toBe(`415/555-0132${extension}`);
  },
);

test.each([
  ['josé@example.com', /^[a-z]{3}[à-ö]@[a-z]{7}\.[a-z]{3}$/],
  ['Иван@пример.рф', /^[А-Я][а-я]{3}@[а-я]{6}\.[а-я]{2}$/],
  ['用户@例子.广告', /^\p{sc=Han}{2}@\p{sc=Han}{2}\.\p{sc=Han}{2}$/u],
  ['राम@डाटा.भारत', /^\p{sc=Deva}{3}@\p{sc=Deva}{4}\.\p{sc=Deva}{4}$/u],
])('the letters of %s are encrypted within their script', (address, shape) => {
  const { encrypt, decrypt } = cipherFor({ preset: 'email' });
  const token = encrypt(address);
  expect(token).toMatch(shape);
  expect(token.replace(/\w/g, '')).not.toBe(address.replace(/\w/g, ''));
  expect(decrypt(token)).toBe(address);
  expect(decrypt(token, { masked: true })).toMatch(/^[*@.]+$/);
});

test('an address in any of the scripts comes back', () => {
  const { encrypt, decrypt } = cipherFor({ preset: 'email' });
  const letters = [...'ßøÿłșễΩώςёїԱאبگกั한あカー中கিლ'];
  const property = fc.property(fc.string({ unit: fc.constantFrom(...letters) }), (name) => {
    const address = `a${name}@example.com`.normalize();
    expect(decrypt(encrypt(address))).toBe(address);
  });
  fc.assert(property, { seed: 38 });
});
