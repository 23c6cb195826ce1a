import { expect, it } from 'vitest';
import { HOUR } from '../../src/platform/clock.js';
import { LOOPBACK } from '../support/destination.js';
import { CARD_REQUEST } from '../support/fixtures.js';
import { startVault } from '../support/harness.js';

const once = (key: string) => ({ 'idempotency-key': key });

const keptReplies = async ({ database }) =>
  (await database.reader.selectFrom('idempotency_records').selectAll().execute()).filter(
    ({ reply }) => reply !== null,
  ).length;

it('erases the reply that it kept of a record, when that is deleted', async () => {
  const vault = await startVault({ outbound: LOOPBACK });
  const { revealer, manager } = vault;
  const url = 'http://localhost:9/';
  const writes = [
    [revealer, '/tokens', CARD_REQUEST],
    [revealer, '/token-intents', CARD_REQUEST],
    [manager, '/proxies', { name: 'A', destination_url: url, configuration: { key: 'secret' } }],
    [manager, '/webhooks', { url, events: ['payment.failed'] }],
    [manager, '/applications', { name: 'A', type: 'private', permissions: ['token:read'] }],
  ];
  for (const [client, path, body] of writes) {
    const send = () => client.post(path, body, once(path));
    const first = await send();
    expect((await send()).body).toBe(first.body);
    await client.delete(`${path}/${first.json().id}`);
    expect((await send()).json(), path).toMatchObject({
      status: 409,
      detail: expect.stringContaining('deleted'),
    });
    expect(await keptReplies(vault)).toBe(0);
  }
  expect(await vault.count('tokens')).toBe(0);
});

it('erases the replies of batches, patches and duplicates too', async () => {
  const vault = await startVault();
  const { revealer } = vault;
  const twin = { type: 'token', data: 'secret', deduplicate_token: true };
  const sends = [
    () => revealer.post('/tokenize', ['other', { ...twin, id: 'note' }], once('a')),
    () => revealer.patch('/tokens/note', { metadata: { a: 'b' } }, once('b')),
    () => revealer.post('/tokens', twin, once('c')),
  ];
  for (const send of sends) expect((await send()).body).toContain('secret');
  await revealer.delete('/tokens/note');
  for (const send of sends) expect((await send()).statusCode).toBe(409);
  expect(await keptReplies(vault)).toBe(0);
});

it('keeps a reply no longer than its token lives', async () => {
  const vault = await startVault();
  const { revealer } = vault;
  const create = (id: string) =>
    revealer.post('/tokens', { ...CARD_REQUEST, id, expires_at: '2028-01-01T01:00Z' }, once(id));
  await create('short');
  await create('extended');
  await revealer.patch('/tokens/extended', { expires_at: null });
  vault.advance(HOUR);
  expect((await create('short')).statusCode).toBe(409);
  await vault.purge();
  expect(await keptReplies(vault)).toBe(1);
  expect((await create('extended')).statusCode).toBe(201);
});
