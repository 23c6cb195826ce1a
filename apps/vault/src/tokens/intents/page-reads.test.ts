import { expect, it } from 'vitest';
import { CARD_REQUEST } from '../../../test/support/fixtures.js';
import { startVault } from '../../../test/support/harness.js';

it("lets a page read its application's intents, with the permission, as far as it saw them", async () => {
  const { createApp } = await startVault();
  const open = (...more) =>
    createApp({ type: 'public', permissions: ['token-intent:create', ...more] });
  const [page, other, blind] = [
    await open('token-intent:read'),
    await open('token-intent:read'),
    await open(),
  ];
  const create = async (client, headers) =>
    (await client.post('/token-intents', CARD_REQUEST, headers)).json();
  const read = (client, { id }) => client.get(`/token-intents/${id}`);

  const intent = await create(page);
  expect((await read(page, intent)).json()).toEqual(intent);
  expect(intent.card.last4).toBe('5556');
  expect((await read(other, intent)).statusCode).toBe(404);
  expect((await read(blind, await create(blind))).statusCode).toBe(403);

  const { card, ...outline } = await create(page, { 'cloister-free-text': 'true' });
  expect(card).toBeDefined();
  expect((await read(page, outline)).json()).toEqual(outline);
});
