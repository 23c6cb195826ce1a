import { randomBytes } from 'node:crypto';
import { expect, it } from 'vitest';
import { encrypt } from '../crypto/aes-gcm.js';
import type { TokenRow } from '../db/tables.js';
import { CARD, CARD_REQUEST, databaseBytes, NUMBER } from '../test-support/fixtures.js';
import { openVault, startVault } from '../test-support/harness.js';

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

it('writes under the newest data key, and reads under the older', async () => {
  const { page, revealer, database, storage, stop } = await startVault();
  const { id } = (await page.post('/tokens', CARD_REQUEST)).json();
  const wrapped_key = encrypt(storage.masterKey, randomBytes(32), 'vault_keys/data/2');
  const row = { purpose: 'data', version: 2, wrapped_key, created_at: 0 };
  await database.write((tx) => tx.insertInto('vault_keys').values(row).execute());
  await stop();

  const restarted = await openVault(storage);
  await restarted.client(page.key).post('/tokens', CARD_REQUEST);
  const versions = restarted.database.reader.selectFrom('tokens').select('key_version');
  expect((await versions.execute()).map((token) => token.key_version).sort()).toEqual([1, 2]);
  expect((await restarted.client(revealer.key).get(`/tokens/${id}`)).json().data).toEqual(CARD);
});

it.each<[string, (other: TokenRow) => Partial<TokenRow>]>([
  ["another token's ciphertext", ({ ciphertext }) => ({ ciphertext })],
  ['a cut ciphertext', () => ({ ciphertext: Buffer.alloc(3) })],
  ['an unknown key version', () => ({ key_version: 9 })],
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
