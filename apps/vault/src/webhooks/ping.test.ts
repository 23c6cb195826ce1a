import { expect, it } from 'vitest';
import { webhookPingSchema } from './replies.js';
import { answer, emit, startWebhooks } from './test-support/setup.js';
import { verify } from './test-support/verify.js';

it('sends one signed ping for each idempotency key, and logs it', async () => {
  const { manager, subscribe, now, count } = await startWebhooks();
  const { id, secret, received } = await subscribe();
  const ping = () => manager.post(`/webhooks/${id}/ping`, {}, { 'idempotency-key': 'a' });
  const first = await ping();
  expect([first.statusCode, (await ping()).body, received.length]).toEqual([200, first.body, 1]);
  expect(webhookPingSchema.strict().parse(first.json())).toMatchObject({
    id: received[0].headers['webhook-id'],
    status: 'delivered',
    response_status: 204,
    error: null,
  });
  expect(verify(secret, received[0], now())).toMatchObject({
    type: 'ping',
    data: { webhook_id: id },
  });
  expect(await count('webhook_deliveries')).toBe(0);
  const { data } = (await manager.get('/logs?entity_type=webhook')).json();
  expect(data.map((it) => it.operation).sort()).toEqual(['create', 'ping']);
});

it.each([
  ['an error', answer(500), 500, 'status 500'],
  ['a redirect', answer(307, { location: '/elsewhere' }), 307, 'status 307'],
  ['410', answer(410), 410, 'status 410'],
  ['no answer', (response) => response.destroy(), null, 'UND_ERR_SOCKET'],
])('reports %s without its body, and changes nothing', async (_, respond, status, cause) => {
  const { manager, subscribe } = await startWebhooks();
  const { id, received } = await subscribe(respond);
  const reply = await manager.post(`/webhooks/${id}/ping`, {});
  const error = expect.stringContaining(cause);
  expect(reply.json()).toMatchObject({ status: 'failed', response_status: status, error });
  expect(reply.body).not.toMatch(/words|hunter/);
  expect([received.length, (await manager.get(`/webhooks/${id}`)).json().status]).toEqual([
    1,
    'enabled',
  ]);
});

it('reaches a disabled endpoint, and leaves it disabled', async () => {
  const vault = await startWebhooks();
  const statuses = [410, 200];
  const { id, reaches } = await vault.subscribe((it) => answer(statuses.shift())(it));
  await emit(vault);
  await reaches({ status: 'failed' });
  expect((await vault.manager.post(`/webhooks/${id}/ping`, {})).json().status).toBe('delivered');
  expect((await vault.manager.get(`/webhooks/${id}`)).json().status).toBe('disabled');
});

it('sends nothing for an unknown endpoint, or a key without the permission', async () => {
  const { manager, createApp, subscribe } = await startWebhooks();
  const { id, received } = await subscribe();
  const reader = await createApp({ type: 'management', permissions: ['webhook:read'] });
  expect((await reader.post(`/webhooks/${id}/ping`, {})).statusCode).toBe(403);
  expect((await manager.post('/webhooks/other/ping', {})).statusCode).toBe(404);
  expect(received).toEqual([]);
});
