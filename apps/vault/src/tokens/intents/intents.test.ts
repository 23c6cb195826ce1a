import { expect, it } from 'vitest';
import { CARD_REQUEST } from '../../../test/support/fixtures.js';
import { startVault } from '../../../test/support/harness.js';
import { HOUR } from '../../platform/clock.js';

it('shows no key the data of an intent, and does not take it for a token', async () => {
  const { page, revealer } = await startVault();
  const intent = (await page.post('/token-intents', CARD_REQUEST)).json();
  expect(intent).toEqual({
    id: expect.any(String),
    type: 'card',
    card: expect.objectContaining({ brand: 'visa', last4: '5556' }),
    created_at: '2028-01-01T00:00:00.000Z',
    expires_at: '2028-01-02T00:00:00.000Z',
  });
  const url = `/token-intents/${intent.id}`;
  expect((await revealer.get(url)).json()).toEqual({
    ...intent,
    fingerprint: expect.any(String),
    created_by: expect.any(String),
  });
  expect((await page.get(url)).json()).toEqual(intent);
  expect((await revealer.get(`/tokens/${intent.id}`)).statusCode).toBe(404);
});

it('forgets an intent after a day', async () => {
  const { page, backend, advance } = await startVault();
  const { id } = (await page.post('/token-intents', CARD_REQUEST)).json();
  advance(24 * HOUR);
  expect((await backend.get(`/token-intents/${id}`)).statusCode).toBe(404);
});

it('deletes an intent with its security code', async () => {
  const { page, backend, count } = await startVault();
  const url = `/token-intents/${(await page.post('/token-intents', CARD_REQUEST)).json().id}`;
  expect((await page.delete(url)).statusCode).toBe(403);
  expect((await backend.delete(url)).statusCode).toBe(204);
  expect([await count('token_intents'), await count('security_codes')]).toEqual([0, 0]);
});

it('checks the data as it would for a token', async () => {
  const { page } = await startVault();
  const reply = await page.post('/token-intents', { type: 'card', data: { number: '1' } });
  expect(Object.keys(reply.json().errors)).toEqual(['data.number']);
});
