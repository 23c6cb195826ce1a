import { expect, it } from 'vitest';
import { CARD, CARD_REQUEST, databaseBytes, NUMBER } from '../../../test/support/fixtures.js';
import { openVault, startVault } from '../../../test/support/harness.js';
import type { TokenRow } from '../database/tables.js';
import { openKeyring } from './keyring.js';

it('leaves no value and no key in the database files or the log', async () => {
  const { page, revealer, manager, inject, storage, log, stop } = await startVault();
  const once = { 'idempotency-key': 'a-secret-attempt' };
  await revealer.post('/tokens', { ...CARD_REQUEST, metadata: { order: 'findable' } }, once);
  await page.post('/token-intents', CARD_REQUEST, once);
  await page.post('/tokenize', { name: 'Ada Lovelace' });
  await inject({ url: `/v1/frames/field?key=${revealer.key}` });
  const application = { name: 'New', type: 'private', permissions: ['token:read'] };
  const { key } = (await manager.post('/applications', application, once)).json();

  const whileRunning = databaseBytes(storage.folder);
  await stop();
  const kept = Buffer.concat([
    whileRunning,
    databaseBytes(storage.folder),
    Buffer.from(log.join()),
  ]);
  const keys = [key, page.key, revealer.key, storage.masterKey.export()];
  expect(kept.includes('findable')).toBe(true);
  for (const secret of [NUMBER, '"cvc"', 'Lovelace', 'a-secret-attempt', ...keys]) {
    expect(kept.includes(secret)).toBe(false);
  }
});

it('refuses a wrong master key, and still opens with the right one', async () => {
  const { page, revealer, storage, stop } = await startVault();
  const { id } = (await page.post('/tokens', CARD_REQUEST)).json();
  await stop();
  await expect(openVault({ folder: storage.folder })).rejects.toThrow('master key does not open');
  const restarted = (await openVault(storage)).client(revealer.key);
  expect((await restarted.get(`/tokens/${id}`)).json().data).toEqual(CARD);
});

it.each<[string, (other: TokenRow) => Partial<TokenRow>]>([
  ["another token's ciphertext", ({ ciphertext }) => ({ ciphertext })],
  ['a cut ciphertext', () => ({ ciphertext: Buffer.alloc(3) })],
  ['another container', () => ({ containers: '["/public/"]' })],
  ['another type', () => ({ type: 'token' })],
  ['other metadata', () => ({ metadata: '{"customer":"2"}' })],
])('reports a row that was given %s, and can still delete it', async (_, change) => {
  const { page, revealer, database } = await startVault();
  const [{ id }] = (await page.post('/tokenize', [CARD_REQUEST, CARD_REQUEST])).json();
  await database.write(async (tx) => {
    const others = tx.selectFrom('tokens').selectAll().where('id', '!=', id);
    const other = await others.executeTakeFirstOrThrow();
    await tx.updateTable('tokens').set(change(other)).where('id', '=', id).execute();
  });
  const problem = (await revealer.get(`/tokens/${id}`)).json();
  expect(problem).toMatchObject({ status: 500, detail: expect.stringContaining('integrity') });
  expect((await revealer.delete(`/tokens/${id}`)).statusCode).toBe(204);
});

it.each([0, 9])('reports a value under key version %i, which does not exist', async (version) => {
  const { database, storage, now } = await openVault();
  const keyring = await openKeyring(database, storage.masterKey, now);
  const sealed = { ...keyring.seal('value', 'context'), key_version: version };
  expect(() => keyring.unseal(sealed, 'context')).toThrow('integrity');
  expect(keyring.reseal(sealed)).toBeUndefined();
});
