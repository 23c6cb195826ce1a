import { afterEach, expect, it, vi } from 'vitest';
import { LOOPBACK } from '../../test/support/destination.js';
import { CARD_REQUEST } from '../../test/support/fixtures.js';
import { openVault } from '../../test/support/harness.js';
import * as queries from './queries.js';
import { MEMORY_MS } from './subscriptions.js';
import { answer, startWebhooks } from './test-support/setup.js';

afterEach(() => void vi.restoreAllMocks());

it('does not look for endpoints with each token that no endpoint wants', async () => {
  const { backend, subscribe, dispatcher, count } = await startWebhooks();
  await subscribe(answer(204), ['payment.authorized', 'network_token.created']);
  await dispatcher.stop();
  const lookups = vi.spyOn(queries, 'listEndpoints');
  const startedAt = performance.now();
  await Promise.all(Array.from({ length: 100 }, () => backend.post('/tokens', CARD_REQUEST)));
  const most = Math.ceil((performance.now() - startedAt) / MEMORY_MS);
  expect(lookups.mock.calls.length).toBeGreaterThan(0);
  expect(lookups.mock.calls.length).toBeLessThanOrEqual(most);
  expect([await count('tokens'), await count('webhook_deliveries')]).toEqual([100, 0]);
});

it('does not remember a lookup that failed', async () => {
  const { backend, server, dispatcher } = await startWebhooks();
  await server.ready();
  await dispatcher.stop();
  vi.spyOn(queries, 'listEndpoints').mockRejectedValueOnce(new Error('No answer'));
  expect((await backend.post('/tokens', CARD_REQUEST)).statusCode).toBe(500);
  expect((await backend.post('/tokens', CARD_REQUEST)).statusCode).toBe(201);
});

it('is honoured by another vault as soon as a subscription is answered', async () => {
  const { storage, backend, manager, subscribe, count } = await startWebhooks();
  const other = (await openVault({ ...storage, outbound: LOOPBACK })).client(backend.key);
  const { id } = (await other.post('/tokens', CARD_REQUEST)).json();
  const update = () => other.patch(`/tokens/${id}`, { metadata: { a: 'b' } });

  const endpoint = await subscribe(answer(204), ['token.created']);
  await other.post('/tokens', CARD_REQUEST);
  await update();
  expect(await count('webhook_deliveries')).toBe(1);

  await manager.patch(`/webhooks/${endpoint.id}`, { events: ['token.updated'] });
  await update();
  await other.post('/tokens', CARD_REQUEST);
  expect(await count('webhook_deliveries')).toBe(2);

  await manager.delete(`/webhooks/${endpoint.id}`);
  await update();
  expect(await count('webhook_deliveries')).toBe(0);
});
