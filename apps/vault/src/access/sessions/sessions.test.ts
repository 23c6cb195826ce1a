import { expect, it } from 'vitest';
import { CARD_REQUEST, NUMBER, SHOP_ORIGIN } from '../../../test/support/fixtures.js';
import { openVault, startVault } from '../../../test/support/harness.js';
import { serveToPeerSdk } from '../../../test/support/peer-sdk.js';
import { HOUR, MINUTE } from '../../platform/clock.js';

const permissions = ['token:read'];
const revealing = (id: string) => {
  const conditions = [{ attribute: 'id', operator: 'equals', value: id }];
  return [{ priority: 1, conditions, transform: 'reveal', permissions }];
};

async function startSession() {
  const vault = await startVault();
  const { id } = (await vault.backend.post('/tokens', CARD_REQUEST)).json();
  const { session_key, nonce } = (await vault.page.post('/sessions')).json();
  const session = vault.client(session_key);
  return {
    ...vault,
    id,
    nonce,
    session,
    read: async () => (await session.get(`/tokens/${id}`)).json(),
    grant: (grants = { permissions }, by = vault.revealer) =>
      by.post('/sessions/authorize', { nonce, ...grants }),
    applicationOf: async (client) => (await client.get('/applications/key')).json(),
  };
}

it("reveals one token and no other, through Basis Theory's SDK", async () => {
  const { server, page, revealer, id, now } = await startSession();
  const other = (await page.post('/tokens', CARD_REQUEST)).json();
  const sdk = await serveToPeerSdk(server);
  const { sessionKey, nonce, expiresAt } = await sdk(page.key).sessions.create();
  expect(sessionKey).toMatch(/^key_session_[\da-f]{48}$/);
  expect(expiresAt).toEqual(new Date(now() + 3 * MINUTE));

  const { tokens } = sdk(sessionKey);
  await expect(tokens.get(id)).rejects.toThrow(/403[^]*not yet authorized/);
  await sdk(revealer.key).sessions.authorize({ nonce, rules: revealing(id) });
  expect((await tokens.get(id)).data.number).toBe(NUMBER);
  await expect(tokens.get(other.id)).rejects.toMatchObject({ statusCode: 403 });
});

it('never exceeds what its authorizer holds now', async () => {
  const { grant, read, id, revealer, manager, applicationOf } = await startSession();
  await grant({ rules: revealing(id) });
  const url = `/applications/${(await applicationOf(revealer)).id}`;
  await manager.put(url, { permissions });
  expect((await read()).data.number).toBe('XXXXXXXXXXXX5556');
  await manager.put(url, { permissions: ['token:create'] });
  expect((await read()).status).toBe(403);
  expect((await grant()).json().detail).toContain('lacks the token:read permission');
});

it.each(['page', 'revealer'])('ends with the key or the application of the %s', async (who) => {
  for (const pathOf of [({ id }) => id, ({ id, keys }) => `${id}/keys/${keys[0].id}`]) {
    const vault = await startSession();
    await vault.grant();
    expect((await vault.read()).id).toBe(vault.id);
    await vault.manager.delete(`/applications/${pathOf(await vault.applicationOf(vault[who]))}`);
    expect((await vault.read()).status).toBe(401);
  }
});

it('lets one of many racing requests, on two vaults, use a nonce', async () => {
  const { grant, revealer, storage } = await startSession();
  const elsewhere = (await openVault(storage)).client(revealer.key);
  const first = await grant({ permissions, nonce: 'unknown\0' });
  expect(first.statusCode).toBe(404);
  const racers = [revealer, elsewhere, revealer, elsewhere];
  const replies = await Promise.all(racers.map((by) => grant({ permissions }, by)));
  expect(replies.map(({ statusCode }) => statusCode).sort()).toEqual([200, 409, 409, 409]);
});

it('lasts until the time that it was given, and is then purged', async () => {
  const { grant, read, now, advance, count, id, purge } = await startSession();
  const until = (ms) => grant({ permissions, expires_at: new Date(now() + ms).toISOString() });
  for (const ms of [0, HOUR + 1])
    expect((await until(ms)).json().errors).toHaveProperty('expires_at');
  await until(HOUR);
  advance(HOUR - 1);
  expect((await read()).id).toBe(id);
  advance(1);
  expect((await read()).status).toBe(401);
  await purge();
  expect(await count('sessions')).toBe(0);
});

it('cannot be authorized late, for other permissions, or from a browser', async () => {
  const { grant, page, advance } = await startSession();
  expect((await grant({ permissions: ['token:use'] })).statusCode).toBe(400);
  expect((await grant({})).statusCode).toBe(400);
  expect((await grant({ permissions: ['token:create'] }, page)).statusCode).toBe(403);
  advance(3 * MINUTE);
  expect((await grant()).statusCode).toBe(404);
});

it("follows its public application's origins and bin length", async () => {
  const { grant, session, page, manager, applicationOf } = await startSession();
  await grant({ permissions: ['token:create'] });
  await manager.put(`/applications/${(await applicationOf(page)).id}`, { bin_length: 8 });
  const from = async (origin) => (await session.post('/tokens', CARD_REQUEST, { origin })).json();
  expect((await from(SHOP_ORIGIN)).card.bin).toBe(NUMBER.slice(0, 8));
  expect((await from('https://other.example.com')).status).toBe(403);
  expect((await session.post('/sessions')).statusCode).toBe(403);
});

it('is stored hashed, and cannot be widened in the database', async () => {
  const { grant, read, database, session, nonce, id } = await startSession();
  await grant();
  const stored = JSON.stringify(await database.reader.selectFrom('sessions').selectAll().execute());
  for (const secret of [session.key, nonce]) expect(stored).not.toContain(secret);
  const grants = JSON.stringify({ permissions: [], rules: revealing(id) });
  await database.write((tx) => tx.updateTable('sessions').set({ grants }).execute());
  expect((await read()).detail).toContain('integrity');
});
