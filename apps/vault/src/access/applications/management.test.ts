import { describe, expect, it } from 'vitest';
import { SHOP_ORIGIN } from '../../../test/support/fixtures.js';
import { openVault, startVault } from '../../../test/support/harness.js';
import { serveToPeerSdk, walk } from '../../../test/support/peer-sdk.js';
import { MINUTE } from '../../platform/clock.js';
import { hashApiKey } from './api-key.js';

const READER = { name: 'Reader', type: 'private', permissions: ['token:read'] };

async function startWithReader() {
  const vault = await startVault();
  const reader = (await vault.manager.post('/applications', READER)).json();
  const url = `/applications/${reader.id}`;
  const statusOf = async (key, at = vault) => (await at.client(key).get('/permissions')).statusCode;
  return { ...vault, reader, url, keyUrl: `${url}/keys/${reader.keys[0].id}`, statusOf };
}

describe("Basis Theory's SDK", () => {
  it('manages applications and keys, and each step is audited', async () => {
    const { server, manager } = await startVault();
    const sdk = await serveToPeerSdk(server);
    const { applications, applicationKeys, logs } = sdk(manager.key);

    const { id, ...created } = await applications.create({ ...READER, createKey: false });
    expect(created).toMatchObject({ keys: [], createdBy: (await applications.getByKey()).id });
    const { key, ...issued } = await applicationKeys.create(id);
    expect(await sdk(key).applications.getByKey()).toMatchObject({ id, keys: [issued] });
    expect(await applicationKeys.list(id, { id: issued.id })).toEqual([issued]);
    expect(await applicationKeys.list(id, { type: 'public' })).toEqual([]);
    expect(await applicationKeys.get(id, issued.id)).toEqual(issued);

    const listed = await walk(applications.list({ type: ['private', 'public'], size: 3 }));
    expect(listed.map(({ name }) => name)).toEqual(['Test', 'Test', 'Test', 'Reader']);
    await applicationKeys.delete(id, issued.id);
    await expect(sdk(key).applications.getByKey()).rejects.toMatchObject({ statusCode: 401 });
    await applications.delete(id);
    await expect(applications.get(id)).rejects.toMatchObject({ statusCode: 404 });

    const history = async (entityId) =>
      (await walk(logs.list({ entityId }))).map(({ operation }) => operation);
    for (const entity of [id, issued.id]) {
      expect(await history(entity)).toEqual(['delete', 'read', 'read', 'create']);
    }
  });

  it('keeps the fields that it cannot send', async () => {
    const { server, manager } = await startVault();
    const ours = {
      allowed_origins: [SHOP_ORIGIN],
      allowed_expressions: ['{{ data | last4 }}'],
      allow_deduplication: true,
      bin_length: 8,
    };
    const permissions = ['token:create', 'token:update'];
    const request = { name: 'Web', type: 'public', permissions, ...ours };
    const { id } = (await manager.post('/applications', request)).json();
    const rules = [{ priority: 1, container: '/eu/', transform: 'mask', permissions }];
    const { applications } = (await serveToPeerSdk(server))(manager.key);
    expect((await applications.update(id, { name: 'EU', rules })).modifiedAt).toBeInstanceOf(Date);
    const stored = (await manager.get(`/applications/${id}`)).json();
    expect(stored).toMatchObject({ ...ours, name: 'EU', rules, permissions: [] });
  });

  it('lists permissions', async () => {
    const { server, backend } = await startVault();
    const { permissions } = (await serveToPeerSdk(server))(backend.key);
    const listed = await permissions.list({ applicationType: 'public' });
    expect(listed.map(({ type }) => type)).not.toContain('token:read');
    expect(listed).toContainEqual({
      type: 'token:create',
      description: 'Create tokens',
      applicationTypes: ['public', 'private'],
    });
  });
});

it('checks an update against the type of the application', async () => {
  const { manager, url } = await startWithReader();
  const reply = await manager.put(url, { permissions: ['log:read'] });
  expect(reply.json().errors.permissions[0]).toContain('A private application may hold only');
  expect((await manager.get('/applications/a%00b')).statusCode).toBe(400);
});

it('applies each change at once on another vault', async () => {
  const { manager, reader, url, keyUrl, storage, statusOf } = await startWithReader();
  const other = await openVault(storage);
  const read = async () => (await other.client(reader.key).get('/tokens/none')).statusCode;
  expect(await read()).toBe(404);
  await manager.put(url, { permissions: ['token:create'] });
  expect(await read()).toBe(403);
  const { key } = (await manager.post(`${keyUrl}/rotate`, undefined)).json();
  expect([await read(), await statusOf(key, other)]).toEqual([401, 200]);
  await manager.delete(url);
  expect(await statusOf(key, other)).toBe(401);
});

it('keeps a rotated key for its grace period, which cannot be lengthened', async () => {
  const { manager, reader, keyUrl, statusOf, advance, count, purge } = await startWithReader();
  const { key } = (await manager.post(`${keyUrl}/rotate`, { grace_period_seconds: 60 })).json();
  await manager.post(`${keyUrl}/rotate`, { grace_period_seconds: 600 });
  advance(MINUTE - 1);
  expect(await statusOf(reader.key)).toBe(200);
  const before = await count('api_keys');
  advance(1);
  expect([await statusOf(reader.key), await statusOf(key)]).toEqual([401, 200]);
  expect((await manager.get(keyUrl)).statusCode).toBe(404);
  await purge();
  expect(await count('api_keys')).toBe(before - 1);
});

it('gives an application at most 20 keys, also when they are asked for together', async () => {
  const { manager, url } = await startWithReader();
  const replies = await Promise.all(Array.from({ length: 22 }, () => manager.post(`${url}/keys`)));
  expect(replies.filter(({ statusCode }) => statusCode === 409)).toHaveLength(3);
});

describe('a row that was changed outside the vault', () => {
  it('opens nothing, is not signed anew by an update, and can be deleted', async () => {
    const { manager, reader, url, database, statusOf } = await startWithReader();
    expect(await statusOf(reader.key)).toBe(200);
    await database.write((tx) =>
      tx
        .updateTable('applications')
        .set({ type: 'management' })
        .where('id', '=', reader.id)
        .execute(),
    );
    expect((await manager.put(url, { name: 'New' })).json().detail).toContain('integrity');
    expect(await statusOf(reader.key)).toBe(500);
    expect((await manager.delete(url)).statusCode).toBe(204);
  });

  it('does not make another text a key', async () => {
    const { reader, database, statusOf } = await startWithReader();
    const key_hash = hashApiKey('mine');
    await database.write((tx) =>
      tx.updateTable('api_keys').set({ key_hash }).where('id', '=', reader.keys[0].id).execute(),
    );
    expect(await statusOf('mine')).toBe(500);
  });
});
