import { expect, it } from 'vitest';
import { CARD_REQUEST } from '../../../test/support/fixtures.js';
import { openVault, startVault } from '../../../test/support/harness.js';
import { HOUR } from '../clock.js';

const KEY = { 'bt-idempotency-key': 'order-1' };

it('answers concurrent repeats alike, and stores one token', async () => {
  const { page, count } = await startVault();
  const replies = await Promise.all(
    Array.from({ length: 40 }, () => page.post('/tokens', CARD_REQUEST, KEY)),
  );
  expect(new Set(replies.map((reply) => reply.statusCode))).toEqual(new Set([201]));
  expect(new Set(replies.map((reply) => reply.body)).size).toBe(1);
  expect(await count('tokens')).toBe(1);
});

it('replays after a restart, under either header', async () => {
  const { page, stop, storage } = await startVault();
  const first = await page.post('/tokens', CARD_REQUEST, KEY);
  await stop();
  const restarted = (await openVault(storage)).client(page.key);
  const again = await restarted.post('/tokens', CARD_REQUEST, { 'idempotency-key': 'order-1' });
  expect(again.body).toBe(first.body);
});

it('refuses a key that was used with another body or route', async () => {
  const { page } = await startVault();
  await page.post('/tokens', CARD_REQUEST, KEY);
  expect((await page.post('/tokens', { type: 'token', data: 1 }, KEY)).statusCode).toBe(409);
  expect((await page.post('/token-intents', CARD_REQUEST, KEY)).statusCode).toBe(409);
});

it("keeps each application's keys apart", async () => {
  const { page, revealer, count } = await startVault();
  await revealer.post('/tokens', CARD_REQUEST, KEY);
  expect((await page.post('/tokens', CARD_REQUEST, KEY)).json()).not.toHaveProperty('data');
  expect(await count('tokens')).toBe(2);
});

it('leaves the key of a failed request free', async () => {
  const { page } = await startVault();
  expect((await page.post('/tokenize', [], KEY)).statusCode).toBe(400);
  expect((await page.post('/tokenize', ['x'], KEY)).statusCode).toBe(201);
});

it('frees a key after a day, purged or not', async () => {
  const { page, advance, count } = await startVault();
  await page.post('/tokens', CARD_REQUEST, KEY);
  advance(24 * HOUR);
  const second = await page.post('/tokenize', 'x', KEY);
  expect((await page.post('/tokenize', 'x', KEY)).body).toBe(second.body);
  expect(await count('tokens')).toBe(2);
});

it('refuses an overlong key', async () => {
  const { page } = await startVault();
  const reply = await page.post('/tokens', CARD_REQUEST, { 'idempotency-key': 'k'.repeat(256) });
  expect(reply.json().errors).toHaveProperty('Idempotency-Key');
});
