import { expect, it } from 'vitest';
import { CARD_REQUEST } from '../../../../test/support/fixtures.js';
import { openVault, startVault } from '../../../../test/support/harness.js';
import { HOUR } from '../../clock.js';

async function twoVaults() {
  const first = await startVault();
  const second = await openVault(first.storage);
  const clients = [first.revealer, second.client(first.revealer.key)];
  /** Sends `times` requests at once, to the two vaults in turn. */
  const race = (times: number, send) =>
    Promise.all(Array.from({ length: times }, (_, n) => send(clients[n % 2], n)));
  return { first, second, clients, race, count: first.count };
}

const distinct = (replies, pick) => [...new Set(replies.map(pick))];
const statuses = (replies) => replies.map(({ statusCode }) => statusCode).sort();

it('store one token for one idempotency key, and give every repeat its reply', async () => {
  const { race, count, clients } = await twoVaults();
  const once = { 'idempotency-key': 'k' };
  const replies = await race(24, (app) => app.post('/tokens', CARD_REQUEST, once));
  expect(statuses(replies)).toEqual(Array(24).fill(201));
  expect(distinct(replies, ({ body }) => body)).toHaveLength(1);
  expect((await clients[1].post('/tokens', { type: 'token', data: 1 }, once)).statusCode).toBe(409);
  expect(await count('tokens')).toBe(1);
});

it('deduplicate a card that reaches both at once', async () => {
  const { race, count } = await twoVaults();
  const request = { ...CARD_REQUEST, deduplicate_token: true };
  const replies = await race(24, (app) => app.post('/tokens', request));
  expect(statuses(replies)).toEqual(Array(24).fill(201));
  expect(distinct(replies, (reply) => reply.json().id)).toHaveLength(1);
  expect([await count('tokens'), await count('security_codes')]).toEqual([1, 1]);
});

it.each([5, 60])('deduplicate batches of %i that come in opposite orders', async (size) => {
  const { race, count } = await twoVaults();
  const batch = Array.from({ length: size }, (_, n) => ({
    type: 'token',
    data: `value ${n}`,
    deduplicate_token: true,
  }));
  const replies = await race(4, (app, n) =>
    app.post('/tokenize', n % 2 ? batch : batch.toReversed()),
  );
  expect(statuses(replies)).toEqual(Array(4).fill(201));
  const tokens = replies.flatMap((reply) => reply.json());
  expect(distinct(tokens, ({ id }) => id)).toHaveLength(size);
  expect(await count('tokens')).toBe(size);
});

it('give an alias to one request only', async () => {
  const { race } = await twoVaults();
  const replies = await race(8, (app) => app.post('/tokens', { ...CARD_REQUEST, id: 'alias' }));
  expect(statuses(replies)).toEqual([201, ...Array(7).fill(409)]);
});

it('lose no patch to another', async () => {
  const { race, clients } = await twoVaults();
  const url = `/tokens/${(await clients[0].post('/tokens', CARD_REQUEST)).json().id}`;
  await race(12, (app, n) => app.patch(url, { metadata: { [`key${n}`]: 'set' } }));
  expect(Object.keys((await clients[1].get(url)).json().metadata)).toHaveLength(12);
});

it('purge at once, and keep all that has not expired', async () => {
  const { first, second, clients, count } = await twoVaults();
  const expiring = { ...CARD_REQUEST, expires_at: '2028-01-01T12:00:00Z' };
  await clients[0].post('/tokenize', ['kept', ...Array(600).fill(expiring)], {
    'idempotency-key': 'k',
  });
  await clients[1].post('/token-intents', CARD_REQUEST);
  expect(await count('tokens')).toBe(601);

  for (const vault of [first, second]) vault.advance(24 * HOUR);
  await Promise.all([first, second].map(({ purge }) => purge()));
  const tables = ['tokens', 'token_intents', 'security_codes', 'idempotency_records'] as const;
  expect(await Promise.all(tables.map(count))).toEqual([1, 0, 0, 0]);
});

it('refuse a key and its session as soon as the other has revoked it', async () => {
  const { first, second, clients } = await twoVaults();
  const url = `/tokens/${(await clients[0].post('/tokens', CARD_REQUEST)).json().id}`;
  const { session_key, nonce } = (await first.page.post('/sessions')).json();
  await clients[1].post('/sessions/authorize', { nonce, permissions: ['token:read'] });
  const readers = [clients[1], second.client(session_key)];
  const read = async () => statuses(await Promise.all(readers.map((app) => app.get(url))));
  expect(await read()).toEqual([200, 200]);

  const application = `/applications/${(await clients[1].get('/applications/key')).json().id}`;
  const [key] = (await first.manager.get(`${application}/keys`)).json();
  await first.manager.delete(`${application}/keys/${key.id}`);
  expect(await read()).toEqual([401, 401]);
});

it('let one request authorize a session', async () => {
  const { first, race } = await twoVaults();
  const { nonce } = (await first.page.post('/sessions')).json();
  const grant = { nonce, permissions: ['token:read'] };
  const replies = await race(8, (app) => app.post('/sessions/authorize', grant));
  expect(statuses(replies)).toEqual([200, ...Array(7).fill(409)]);
});
