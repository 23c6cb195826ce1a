import { expect, it, vi } from 'vitest';
import { LOOPBACK, startProxy } from '../../../test/support/destination.js';
import { CARD, CARD_REQUEST, NUMBER } from '../../../test/support/fixtures.js';
import { startVault } from '../../../test/support/harness.js';
import { HOUR } from '../../platform/clock.js';
import { listenTo } from '../../webhooks/test-support/listen.js';

const EXPIRING = { ...CARD_REQUEST, expires_at: '2028-01-01T01:00:00Z' };

const card = (change: string, id: string) => [`token.${change}`, { id, type: 'card' }];

async function start() {
  const vault = await startVault({ outbound: LOOPBACK });
  return { ...vault, news: await listenTo(vault, /^token\./) };
}

it("tells of a token's life by its id and type alone, and not again for a replay", async () => {
  const { backend, news, log } = await start();
  const id = "{{ data.number | last4 | prepend: 'card-' }}";
  const request = { ...CARD_REQUEST, id, metadata: { a: 'b' }, containers: ['/ann/'] };
  const alias = `card-${NUMBER.slice(-4)}`;
  for (const [change, send] of Object.entries({
    created: (once) => backend.post('/tokens', request, once),
    updated: (once) => backend.patch(`/tokens/${alias}`, { metadata: { a: 'c' } }, once),
    deleted: (once) => backend.delete(`/tokens/${alias}`, once),
  })) {
    await send({ 'idempotency-key': change });
    expect((await send({ 'idempotency-key': change })).statusCode).toBeLessThan(300);
    expect(await news()).toEqual([card(change, alias)]);
  }
  expect(log.join()).not.toContain(alias);
});

it('tells of each token of a batch, and of none if the batch is undone', async () => {
  const { backend, news } = await start();
  const batch = [{ ...CARD_REQUEST, id: 'taken' }, 'text'];
  const [, id] = (await backend.post('/tokenize', batch)).json();
  expect(await news()).toEqual([
    card('created', 'taken'),
    ['token.created', { id, type: 'token' }],
  ]);
  expect((await backend.post('/tokenize', batch.toReversed())).statusCode).toBe(409);
  expect(await news()).toEqual([]);
});

it('stores an event for each endpoint and each of 1,000 tokens', async () => {
  const vault = await start();
  await listenTo(vault, /^token\.created/);
  await listenTo(vault, /^token\.deleted/);
  await vault.dispatcher.stop();
  expect((await vault.backend.post('/tokenize', Array(1000).fill('a'))).statusCode).toBe(201);
  expect(await vault.count('webhook_deliveries')).toBe(2000);
});

it('keeps no change without its event', async () => {
  const { backend, webhooks, count, news } = await start();
  await backend.post('/tokens', { ...CARD_REQUEST, id: 'kept' });
  const { enqueue } = webhooks;
  vi.spyOn(webhooks, 'enqueue').mockImplementation(async (...call) => {
    await enqueue(...call);
    throw new Error('The disk is full');
  });
  expect((await backend.post('/tokens', CARD_REQUEST)).statusCode).toBe(500);
  expect((await backend.delete('/tokens/kept')).statusCode).toBe(500);
  expect([await count('tokens'), await news()]).toEqual([1, [card('created', 'kept')]]);
});

it('tells of a conversion, and of a duplicate only if that changes the token', async () => {
  const { backend, news } = await start();
  async function convert(data: object) {
    const intent = (await backend.post('/token-intents', { type: 'card', data })).json();
    const request = { token_intent_id: intent.id, deduplicate_token: true };
    const { id } = (await backend.post('/tokens', request)).json();
    await backend.delete(`/token-intents/${intent.id}`);
    return id;
  }
  const id = await convert(CARD);
  expect(await news()).toEqual([card('created', id)]);
  const again = await backend.post('/tokens', { ...CARD_REQUEST, deduplicate_token: true });
  expect([again.json().id, await convert(CARD), await news()]).toEqual([id, id, []]);
  await convert({ ...CARD, expiration_year: 2033 });
  expect(await news()).toEqual([card('updated', id)]);
});

it("tells of the token of a proxy's transform", async () => {
  const vault = await startProxy();
  const news = await listenTo(vault, /^token\./);
  const options = { identifier: 'a', token: { ...CARD_REQUEST, id: 'made' } };
  const proxy = await vault.configure({ request_transforms: [{ type: 'tokenize', options }] });
  expect((await vault.call({}, proxy)).statusCode).toBe(200);
  expect(await news()).toEqual([card('created', 'made')]);
});

it('tells once of an expiry, whether the purge or a new token with its id erases it', async () => {
  const { backend, advance, purge, news } = await start();
  await backend.post(
    '/tokenize',
    ['purged', 'reused'].map((id) => ({ ...EXPIRING, id })),
  );
  await backend.post('/token-intents', CARD_REQUEST);
  await news();
  advance(24 * HOUR);
  await backend.post('/tokens', { ...CARD_REQUEST, id: 'reused' });
  expect(await news()).toEqual([card('expired', 'reused'), card('created', 'reused')]);
  await Promise.all([purge(), purge()]);
  expect(await news()).toEqual([card('expired', 'purged')]);
});
