import { expect, it } from 'vitest';
import { LOOPBACK, startDestination } from '../../test/support/destination.js';
import { startVault } from '../../test/support/harness.js';
import { createdWebhookSchema, webhookSchema } from './replies.js';
import { emit, EVENT, startWebhooks, until } from './test-support/setup.js';
import { verify } from './test-support/verify.js';

const REQUEST = { name: 'Orders', url: 'https://shop.example.com/hooks', events: [EVENT.type] };

async function start() {
  const outbound = { ...LOOPBACK, allowed: ['shop.example.com'], allowLoopback: false };
  const vault = await startVault({ outbound });
  const created = createdWebhookSchema.parse(
    (await vault.manager.post('/webhooks', REQUEST)).json(),
  );
  return { ...vault, endpoint: webhookSchema.parse(created), path: `/webhooks/${created.id}` };
}

it('changes what it is given, keeps the rest, and shows no secret', async () => {
  const { manager, endpoint, path } = await start();
  let expected = endpoint;
  for (const [patch, change = patch] of [
    [{}],
    [{ name: 'Shop' }],
    [{ url: 'https://shop.example.com/new' }],
    [{ events: ['payment.failed', 'payment.failed'] }, { events: ['payment.failed'] }],
    [{ name: null }, { name: undefined }],
  ]) {
    expected = { ...expected, ...change };
    expect((await manager.patch(path, patch)).json()).toEqual(expected);
    expect((await manager.get(path)).json()).toEqual(expected);
  }
  const { data } = (await manager.get('/logs?entity_type=webhook')).json();
  expect(data.filter((it) => it.operation === 'update')).toHaveLength(5);
});

it('keeps both of two changes that come together', async () => {
  const { manager, path } = await start();
  const changes = [{ name: 'Shop' }, { events: ['payment.failed'] }];
  await Promise.all(changes.map((change) => manager.patch(path, change)));
  expect((await manager.get(path)).json()).toMatchObject(Object.assign({}, ...changes));
});

it('refuses what a new endpoint could not have, and a key without the permission', async () => {
  const { manager, createApp, endpoint, path } = await start();
  for (const [patch, status] of [
    [{ url: 'http://shop.example.com' }, 400],
    [{ url: 'https://other.example.com' }, 403],
    [{ events: [] }, 400],
    [{ events: ['ping'] }, 400],
    [{ name: 'x'.repeat(201) }, 400],
    [{ secret: 'mine' }, 400],
  ]) {
    expect((await manager.patch(path, patch)).statusCode, JSON.stringify(patch)).toBe(status);
  }
  const reader = await createApp({ type: 'management', permissions: ['webhook:read'] });
  expect((await reader.patch(path, { name: 'A' })).statusCode).toBe(403);
  expect((await manager.patch('/webhooks/other', {})).statusCode).toBe(404);
  expect((await manager.get(path)).json()).toEqual(endpoint);
});

it('sends what waits to the new URL under the same secret, though the old one says 410', async () => {
  const vault = await startWebhooks();
  const unanswered = [];
  const old = await vault.subscribe((response) => unanswered.push(response));
  await emit(vault);
  await until(() => expect(unanswered).toHaveLength(1));

  const { url, received } = await startDestination();
  await vault.manager.patch(`/webhooks/${old.id}`, { url });
  unanswered[0].writeHead(410).end();
  await old.reaches({ status: 'delivered', attempts: 2 });
  expect(verify(old.secret, received[0], vault.now())).toMatchObject(EVENT);
});
