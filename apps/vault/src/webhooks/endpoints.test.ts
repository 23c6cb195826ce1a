import { expect, it } from 'vitest';
import { LOOPBACK } from '../../test/support/destination.js';
import { startVault } from '../../test/support/harness.js';
import { SECRET_FORMAT } from './signature.js';
import { answer, emit, EVENT, startWebhooks, until } from './test-support/setup.js';

const REQUEST = { name: 'Orders', url: 'https://shop.example.com/hooks', events: [EVENT.type] };
const outbound = { ...LOOPBACK, allowed: ['shop.example.com'], allowLoopback: false };

it('creates, reads and deletes an endpoint, and shows its secret once', async () => {
  const { manager } = await startVault({ outbound });
  const created = await manager.post('/webhooks', { ...REQUEST, url: ` ${REQUEST.url}\n` });
  const { secret, ...endpoint } = created.json();
  const path = `/webhooks/${endpoint.id}`;
  expect([created.statusCode, secret]).toEqual([201, expect.stringMatching(SECRET_FORMAT)]);
  expect(endpoint).toMatchObject(REQUEST);
  expect((await manager.get(path)).json()).toEqual(endpoint);
  expect((await manager.get('/webhooks')).json()).toEqual({ data: [endpoint] });

  expect((await manager.delete(path)).statusCode).toBe(204);
  for (const gone of [path, `${path}/deliveries`, '/webhooks/other']) {
    expect((await manager.get(gone)).statusCode).toBe(404);
  }
  const { data } = (await manager.get('/logs?entity_type=webhook')).json();
  expect(data.map((it) => it.operation).sort()).toEqual(['create', 'delete', 'read', 'read']);
});

it('names what is wrong with an endpoint', async () => {
  const { manager, count } = await startVault({ outbound });
  for (const [change, status, cause] of [
    [{ url: 'shop.example.com' }, 400, 'url: Must be an absolute URL'],
    [{ url: 'http://shop.example.com' }, 400, 'url: Must use HTTPS'],
    [{ url: 'https://other.example.com' }, 403, 'CLOISTER_ALLOWED_DESTINATIONS'],
    [{ events: [] }, 400, 'events: Must list at least one'],
    [{ events: ['payment.authorised'] }, 400, 'payment.authorized'],
    [{ secret: 'mine' }, 400, 'secret: This field is not supported'],
  ]) {
    const problem = (await manager.post('/webhooks', { ...REQUEST, ...change })).json();
    expect(problem).toMatchObject({ status, detail: expect.stringContaining(cause) });
  }
  expect(await count('webhook_endpoints')).toBe(0);
});

it('keeps at most 20 endpoints', async () => {
  const { manager } = await startVault({ outbound });
  const requests = Array.from({ length: 22 }, () => manager.post('/webhooks', REQUEST));
  const statuses = (await Promise.all(requests)).map(({ statusCode }) => statusCode);
  expect(statuses.sort()).toEqual([...Array(20).fill(201), 409, 409]);
});

it("lists an endpoint's deliveries newest first, and deletes them with it", async () => {
  const vault = await startWebhooks();
  const [working, broken] = [await vault.subscribe(), await vault.subscribe(answer(500))];
  for (const order of [1, 2, 3]) await emit(vault, { ...EVENT, data: { order } });
  const list = async (url: string) => (await vault.manager.get(url)).json();
  const orders = ({ data }) => data.map(({ event }) => event.data.order);

  await until(async () => expect(orders(await list(`${working.path}?status=pending`))).toEqual([]));
  const page = await list(`${broken.path}?status=pending&size=2`);
  expect(orders(page)).toEqual([3, 2]);
  expect(orders(await list(`${broken.path}?start=${page.pagination.next}`))).toEqual([1]);
  for (const id of [page.data[0].id, 'other']) {
    expect((await vault.manager.post(`${working.path}/${id}/resend`, {})).statusCode).toBe(404);
  }

  await vault.manager.delete(`/webhooks/${broken.id}`);
  expect(await vault.count('webhook_deliveries')).toBe(3);
});
