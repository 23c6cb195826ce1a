import { afterEach, expect, test, vi } from 'vitest';
import { Cloister } from './index.js';

// These run in Node, with no DOM: neither the import nor an unmounted element may need one.
const url = 'https://vault.example';
const KEY = 'key_public_abc';
const cloister = Cloister(KEY, { url });

function refusal(call) {
  try {
    call();
  } catch (error) {
    expect(error).toMatchObject({ name: 'CloisterError', code: 'INVALID_CONFIGURATION' });
    return error.message;
  }
  return 'accepted';
}

afterEach(() => vi.restoreAllMocks());

test.each([
  [undefined, { url }, /must be a public key/],
  ['pk_live_1', { url }, /must be a public key/],
  [KEY, undefined, /"url" must be the vault's origin/],
  [KEY, { url: 'vault.example' }, /"url"/],
  [KEY, { url: 'http://vault.example' }, /Only loopback may use http/],
  [KEY, { url: `${url}/v1` }, /no path/],
  [KEY, { url, timeoutMs: '5' }, /"timeoutMs" must be a positive integer/],
  [KEY, { url, themeMode: 'night' }, /"themeMode" must be one of light, dark, auto/],
  [KEY, { url, theme: { colors: { primary: 'url(//a)' } } }, /"theme" .* no url\(\)/],
  [` ${KEY}\n`, { url: 'http://127.0.0.1:4000/' }, /accepted/],
])('Cloister(%j, %j) says %s', (key, options, message) => {
  expect(refusal(() => Cloister(key, options))).toMatch(message);
});

test('a secret key is refused without being repeated', () => {
  const message = refusal(() => Cloister('key_private_s3cret', { url }));
  expect(message).toMatch(/secret and must not be in a page/);
  expect(message).not.toContain('s3cret');
});

test.each([
  ['passport', {}, /"passport" is not a type of element. Use one of: cardNumber/],
  ['text', 'plain', /options of a text element must be an object/],
  ['text', { disabled: 'yes' }, /"disabled" must be true or false/],
  ['text', { placeholder: { cvc: 'a' } }, /"placeholder" must be a string/],
  [
    'card',
    { placeholder: { cvc: 1 } },
    /"placeholder" must be an object whose values are each a string/,
  ],
  ['card', { value: '4242' }, /"value" must be an object/],
  ['text', { mask: '999' }, /"mask" must be a list/],
  ['text', { mask: [/\d/], password: true }, /cannot be combined/],
  ['text', { transform: ['a', 'b'] }, /"transform" must be a RegExp/],
  ['cardNumber', { iconPosition: 'top' }, /left, right, none/],
  ['cvv', { style: { base: { ':focus': { color: 'URL(//a)' } } } }, /no url\(\)/],
  ['cvv', { style: { base: { color: 'red; background: blue' } } }, /plain CSS values/],
  ['cvv', { style: { fonts: ['https://fonts.example/css?family=A'] } }, /Google Fonts/],
  [
    'cvv',
    { style: { fonts: ['https://fonts.googleapis.com/css2?family=A&%74ext=4'] } },
    /without "text="/,
  ],
  [
    'cvv',
    {
      style: {
        fonts: ['https://fonts.googleapis.com/css2?family=Open Sans:wght@400;700', 'A.woff2'],
      },
    },
    /accepted/,
  ],
  ['cvv', { cardBrand: null }, /accepted/],
])('createElement(%j, %j) says %s', (type, options, message) => {
  expect(refusal(() => cloister.createElement(type, options))).toMatch(message);
});

test('an unknown option warns by name', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  cloister.createElement('expiry', { mask: [/\d/], style: { base: { border: '0' } } });
  Cloister(KEY, { url, apiBaseUrl: url });
  expect(warn.mock.calls.flat()).toEqual([
    expect.stringMatching(/expiry.*mask, style\.base\.border/),
    expect.stringMatching(/instance.*apiBaseUrl/),
  ]);
});

test('the older names of types are accepted', () => {
  const types = ['cardExpirationDate', 'cardVerificationCode'].map(
    (type) => cloister.createElement(type).type,
  );
  expect(types).toEqual(['expiry', 'cvv']);
});

test('updating a fixed option rejects, and reaches the error event', async () => {
  const text = cloister.createElement('text');
  const listener = vi.fn();
  text.on('error', listener);
  const failure = {
    code: 'INVALID_CONFIGURATION',
    message: expect.stringContaining('"validation" is fixed'),
  };
  await expect(text.update({ validation: /a/ })).rejects.toMatchObject(failure);
  expect(listener.mock.calls[0][0].detail).toMatchObject(failure);
});

test('an unknown event and a bad date format are named', () => {
  const expiry = cloister.createElement('expiry');
  expect(refusal(() => expiry.on('input', () => {}))).toMatch(/one of ready, change/);
  expect(refusal(() => expiry.format('dd/MM'))).toMatch(/pattern of M, MM, yy, yyyy/);
});
