import { BasisTheory, BasisTheoryClient } from '@basis-theory/node-sdk';
import { expect, it } from 'vitest';
import { startProxy } from '../../../../test/support/destination.js';
import { startVault } from '../../../../test/support/harness.js';

const MASK = { type: 'mask', matcher: 'regex', expression: '(\\d+)', replacement: '*' };
const SETTINGS = { name: 'Processor', destination_url: 'https://pay.test/v1' };

it("serves Basis Theory's Node SDK, and logs each step", async () => {
  const { server, manager, backend, database } = await startVault();
  const baseUrl = await server.listen({ host: '127.0.0.1', port: 0 });
  const { proxies } = new BasisTheoryClient({ baseUrl, apiKey: manager.key });
  const application = await new BasisTheoryClient({
    baseUrl,
    apiKey: backend.key,
  }).applications.getByKey();

  const basics = { name: 'Café 100%', destinationUrl: 'https://pay.test/v1' };
  const request = { ...basics, configuration: { A_b: '1', c: '2' }, responseTransforms: [MASK] };
  const create = () => proxies.create({ ...request, application }, { idempotencyKey: 'once' });
  const { key, ...created } = await create();
  expect(key).toMatch(/^key_proxy_/);
  expect(created).toMatchObject({ ...request, applicationId: application.id, requireAuth: true });
  expect((await create()).key).toBe(key);
  expect(await proxies.get(created.id)).toEqual(created);

  await proxies.patch(created.id, { requireAuth: false, configuration: { c: '3' } });
  expect(await proxies.get(created.id)).toMatchObject({
    requireAuth: false,
    configuration: { A_b: '1', c: '3' },
    responseTransforms: [MASK],
    modifiedAt: new Date('2028-01-01T00:00:00Z'),
  });
  const updated = await proxies.update(created.id, basics);
  expect([updated.requireAuth, updated.responseTransforms]).toEqual([true, undefined]);

  const other = await proxies.create({ ...basics, name: 'Other 1000' });
  const list = async (query) => {
    const ids = [];
    for await (const { id } of await proxies.list(query)) ids.push(id);
    return ids;
  };
  expect(await list({ size: 1 })).toEqual([created.id, other.id]);
  expect(await list({ name: 'É 100%' })).toEqual([created.id]);
  expect(await list({ name: '_' })).toEqual([]);
  expect(await list({ id: [other.id] })).toEqual([other.id]);

  await proxies.delete(created.id);
  await expect(proxies.get(created.id)).rejects.toBeInstanceOf(BasisTheory.NotFoundError);
  const entries = database.reader.selectFrom('audit_log').where('entity_id', '=', created.id);
  const operations = (await entries.select('operation').execute()).map((it) => it.operation);
  expect(new Set(operations)).toEqual(new Set(['create', 'read', 'update', 'delete']));
});

it('refuses bad settings by name, and keys that do not manage', async () => {
  const { manager, backend, page, count } = await startVault();
  const publicId = (await page.get('/applications/key')).json().id;
  const append = (type, location) => ({ type, options: { location, value: 'a' } });
  const tokenize = {
    type: 'tokenize',
    options: { identifier: 'a', token: { type: 'token', data: 1 } },
  };

  for (const [settings, detail] of [
    [{ destination_url: 'http://localhost' }, 'destination_url: Must use HTTPS'],
    [{ request_transform: { code: 'module.exports = 1' } }, '"code" is not supported'],
    [{ response_transforms: [{ type: 'code', code: '1' }] }, '"code" is not supported'],
    [{ request_transforms: [MASK] }, 'replies only'],
    [{ request_reactor_id: 'a' }, 'request_reactor_id: This field is not supported'],
    [{ response_transform: { ...MASK, expression: '(' } }, 'regular expression'],
    [{ response_transform: { ...MASK, matcher: 'chase_stratus_pan' } }, 'chase_stratus_pan is not'],
    [{ response_transform: MASK, response_transforms: [MASK] }, 'either'],
    [{ response_transform: append('append_header', 'Set-Cookie') }, 'never sends'],
    [{ request_transform: append('append_header', 'Host') }, 'never sends'],
    [{ request_transform: append('append_json', '$.__proto__.a') }, 'JSONPath'],
    [{ request_transform: tokenize, response_transform: tokenize }, 'one of its own'],
    [{ request_transform: tokenize, require_auth: false }, 'application: Is required'],
    [{ application: { id: publicId } }, 'private application'],
  ]) {
    const reply = await manager.post('/proxies', { ...SETTINGS, ...settings });
    expect(reply.json()).toMatchObject({ status: 400, detail: expect.stringContaining(detail) });
  }
  expect(await count('proxies')).toBe(0);

  const url = `/proxies/${(await manager.post('/proxies', SETTINGS)).json().id}`;
  expect((await manager.patch(url, { name: null })).statusCode).toBe(400);
  expect((await manager.delete('/proxies/%00')).statusCode).toBe(400);
  const replies = await Promise.all([
    backend.post('/proxies', SETTINGS),
    backend.get('/proxies'),
    backend.get(url),
    backend.put(url, SETTINGS),
    backend.patch(url, {}),
    backend.delete(url),
  ]);
  expect(replies.map(({ statusCode }) => statusCode)).toEqual(Array(6).fill(403));
});

it('stores neither key nor settings in the clear, and binds the two together', async () => {
  const { configure, call, database, url } = await startProxy();
  const first = await configure({ configuration: { secret: 'sk_processor' } });
  const second = await configure({});
  const [kept, dropped] = await database.reader
    .selectFrom('proxies')
    .selectAll()
    .orderBy('position')
    .execute();
  const stored = JSON.stringify(kept) + Buffer.from(kept.ciphertext).toString('latin1');
  for (const secret of ['sk_processor', first['bt-proxy-key'], url])
    expect(stored).not.toContain(secret);

  await database.write(async (tx) => {
    await tx.deleteFrom('proxies').where('id', '=', dropped.id).execute();
    await tx.updateTable('proxies').set({ key_hash: dropped.key_hash }).execute();
  });
  expect((await call({}, second)).json().proxy_error.detail).toContain('integrity check');
});
