import { randomBytes } from 'node:crypto';
import { expect, it } from 'vitest';
import { encrypt, KEY_BYTES } from './aes-gcm.js';

it('gives each message a nonce of its own, across draws of random bytes', () => {
  const key = randomBytes(KEY_BYTES);
  const messages = Array.from({ length: 1000 }, () => encrypt(key, Buffer.from('same'), 'row'));
  expect(new Set(messages.map((message) => message.toString('hex', 0, 12))).size).toBe(1000);
  expect(new Set(messages.map(({ length }) => length))).toEqual(new Set([12 + 4 + 16]));
});
