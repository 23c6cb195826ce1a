import { expect, it } from 'vitest';
import { admitsOrigin, allowedOriginSchema } from './origins.js';

it.each([
  ['https://example.com', 'https://example.com', true],
  ['https://example.com:443', 'https://example.com', true],
  ['https://example.com', 'http://example.com', false],
  ['https://example.com', 'https://example.com:8443', false],
  ['https://example.com', 'https://www.example.com', false],
  ['http://example.com', 'https://example.com', true],
  ['https://*.example.com', 'https://a.b.example.com', true],
  ['https://*.example.com', 'https://example.com', false],
  ['https://*.example.com', 'https://notexample.com', false],
  ['https://*.example.com', 'https://a.example.com.test', false],
  ['http://localhost:*', 'http://localhost:3000', true],
  ['http://localhost:*', 'https://localhost', true],
  ['http://localhost:*', 'http://127.0.0.1:3000', false],
  ['http://localhost:3000', 'http://localhost:3001', false],
  ['http://localhost:*', 'http://localhost:*', false],
  ['http://localhost:*', 'null', false],
])('%s admits %s: %s', (source, origin, expected) => {
  expect(admitsOrigin([source], origin)).toBe(expected);
});

it.each([
  '*',
  "'self'",
  'example.com',
  'https://*',
  'https://*.com',
  'https://a.*.example.com',
  'https://example.com/',
  'https://example.com:70000',
  'https://example.com; script-src *',
  'https://example.com https://example.org',
  'https://example.com\n',
  'https://user@example.com',
  'https://bücher.example',
  'http://[::1]',
  'ftp://example.com',
])('keeps %j out of a policy', (text) => {
  expect(allowedOriginSchema.safeParse(text).success).toBe(false);
});
