import { expect, it } from 'vitest';
import { CARD_REQUEST, NUMBER } from '../../../test/support/fixtures.js';
import { startVault } from '../../../test/support/harness.js';

const nested = (depth: number) => `${'['.repeat(depth)}"${NUMBER}"${']'.repeat(depth)}`;

it.each<[string, string | Buffer, number, string]>([
  ['malformed JSON', `{"number": x${NUMBER}}`, 400, 'not valid JSON'],
  ['bytes that are not UTF-8', Buffer.from([0x22, 0xff, 0x22]), 400, 'UTF-8'],
  ['an oversized body', JSON.stringify(NUMBER.repeat(70_000)), 413, 'at most 1048576 bytes'],
  ['one level too many', nested(33), 400, '32 levels'],
  ['nesting that would overflow the stack', nested(400_000), 400, '32 levels'],
  ['a __proto__ key', `{"a": {"__proto__": "${NUMBER}"}}`, 400, 'a.__proto__'],
  ['too many long numbers', `[${Array(10_001).fill(`${NUMBER}123`)}]`, 400, 'as strings'],
])('answers %s with a problem that does not quote it', async (_, body, status, cause) => {
  const { page, log, count } = await startVault();
  const reply = await page.postText('/tokenize', body);
  expect(reply.headers['content-type']).toContain('application/problem+json');
  expect(reply.json()).toMatchObject({ status, detail: expect.stringContaining(cause) });
  expect(reply.body + log.join()).not.toContain(NUMBER);
  expect(await count('tokens')).toBe(0);
});

it('takes JSON nested to the limit', async () => {
  const { page } = await startVault();
  expect((await page.postText('/tokenize', nested(32))).statusCode).toBe(201);
});

it('takes no other media type', async () => {
  const { page } = await startVault();
  const reply = await page.postText('/tokenize', '"x"', { 'content-type': 'text/plain' });
  expect(reply.statusCode).toBe(415);
});

it.each([
  ['/health', 200],
  [`/tokens/${NUMBER}`, 404],
  [`/nowhere/${NUMBER}?number=${NUMBER}`, 404],
  [`/tokens/${NUMBER}%zz`, 400],
  [`/tokens/${NUMBER.repeat(400)}`, 400],
])('makes the reply to a URL inert, and repeats the URL nowhere (%#)', async (url, status) => {
  const { backend, log } = await startVault();
  const reply = await backend.get(url);
  expect(reply.statusCode).toBe(status);
  expect(reply.headers).toMatchObject({
    'cache-control': 'no-store',
    'content-security-policy': "default-src 'none'; frame-ancestors 'none'; sandbox",
    'x-content-type-options': 'nosniff',
  });
  expect(reply.body + log.join()).not.toContain(NUMBER);
});

it('logs where an unexpected error arose, but not what it says', async () => {
  const { server, inject, log } = await startVault();
  server.get('/broken', () => {
    throw Object.assign(new Error(`Bad value\n    at ${NUMBER}`), { request: CARD_REQUEST });
  });
  const reply = await inject({ url: '/broken' });
  const entry = log.map((line) => JSON.parse(line)).find(({ err }) => err);
  expect(reply.json()).toMatchObject({ status: 500, instance: `urn:uuid:${entry.reqId}` });
  expect(entry.err.stack).toContain('server.test.ts');
  expect(reply.body + log.join()).not.toContain(NUMBER);
});
