import { expect, it } from 'vitest';
import type { Transaction } from '../../src/platform/database/database.js';
import { CARD, CARD_REQUEST, NUMBER } from '../support/fixtures.js';
import { openTestDatabase, openVault, startVault } from '../support/harness.js';

const INTEGRITY_FAILURE = { status: 500, detail: expect.stringContaining('integrity') };

function withFlippedBit(bytes: Uint8Array): Buffer {
  const copy = Buffer.from(bytes);
  copy[copy.length >> 1] ^= 1;
  return copy;
}

async function startWithTwoCards() {
  const vault = await startVault();
  for (const id of ['hit', 'spared']) await vault.backend.post('/tokens', { ...CARD_REQUEST, id });
  const rows = vault.database.reader.selectFrom('tokens').selectAll().orderBy('id');
  const [hit, spared] = await rows.execute();
  const edit = (columns: object) =>
    vault.database.write((tx) =>
      tx.updateTable('tokens').set(columns).where('id', '=', 'hit').execute(),
    );
  return { ...vault, hit, spared, edit };
}

it('shows a damaged token by no route, seals nothing anew, and reads it once mended', async () => {
  const { revealer, hit, edit } = await startWithTwoCards();
  await edit({ ciphertext: withFlippedBit(hit.ciphertext) });
  for (const reply of [
    await revealer.get('/tokens/hit'),
    await revealer.get('/tokens'),
    await revealer.post('/detokenize', { card: '{{ hit }}' }),
    await revealer.patch('/tokens/hit', { metadata: { a: 'b' } }),
    await revealer.post('/tokens', { ...CARD_REQUEST, deduplicate_token: true }),
  ]) {
    expect(reply.json()).toMatchObject(INTEGRITY_FAILURE);
    expect(reply.body).not.toContain(NUMBER);
  }
  expect((await revealer.get('/tokens/spared')).json().data).toEqual(CARD);

  await edit({ ciphertext: hit.ciphertext });
  expect((await revealer.get('/tokens/hit')).json().data).toEqual(CARD);
});

it.each(['["/pci/high/"', '7', '[7]'])(
  'names the token that spoils a list, and deletes it though its containers are %s',
  async (containers) => {
    const { revealer, createApp, edit } = await startWithTwoCards();
    await edit({ containers });
    const { errors } = (await revealer.get('/tokens')).json();
    expect(errors).toEqual({ 'data.1': ['The token "hit" is damaged.'] });

    const rule = { priority: 1, container: '/pci/', transform: 'mask' };
    const rules = [{ ...rule, permissions: ['token:delete'] }];
    const confined = await createApp({ type: 'private', rules });
    expect((await confined.delete('/tokens/hit')).statusCode).toBe(403);
    expect((await revealer.delete('/tokens/hit')).statusCode).toBe(204);
    expect((await revealer.get('/tokens')).json().data).toMatchObject([{ id: 'spared' }]);
  },
);

it('gives no card the security code of another', async () => {
  const { revealer, database, hit, spared } = await startWithTwoCards();
  await database.write(async (tx) => {
    await tx.deleteFrom('security_codes').where('id', '=', hit.seq).execute();
    await tx
      .updateTable('security_codes')
      .set({ id: hit.seq })
      .where('id', '=', spared.seq)
      .execute();
  });
  expect((await revealer.get('/tokens/hit')).json()).toMatchObject(INTEGRITY_FAILURE);
});

it('grants nothing to an application whose permissions were edited', async () => {
  const { createApp, database } = await startWithTwoCards();
  const writer = await createApp({ type: 'private', permissions: ['token:create'] });
  const { id } = (await writer.get('/applications/key')).json();
  await database.write(async (tx) => {
    const stored = tx.selectFrom('applications').selectAll().where('id', '=', id);
    const { settings } = await stored.executeTakeFirstOrThrow();
    const widened = { settings: settings.replace('token:create', 'token:read') };
    await tx.updateTable('applications').set(widened).where('id', '=', id).execute();
  });
  expect((await writer.get('/tokens/spared')).json()).toMatchObject(INTEGRITY_FAILURE);
});

it('does not repeat a write whose kept reply is damaged', async () => {
  const { page, database, count } = await startVault();
  const send = () => page.post('/tokens', CARD_REQUEST, { 'idempotency-key': 'order-1' });
  await send();
  const reply = Buffer.alloc(64);
  await database.write((tx) => tx.updateTable('idempotency_records').set({ reply }).execute());
  expect((await send()).json()).toMatchObject(INTEGRITY_FAILURE);
  expect(await count('tokens')).toBe(1);
});

it.each<[string, (tx: Transaction) => { execute(): Promise<unknown> }]>([
  [
    'data key is damaged',
    (tx) =>
      tx
        .updateTable('vault_keys')
        .set({ wrapped_key: Buffer.alloc(60) })
        .where('purpose', '=', 'data'),
  ],
  ['search key is missing', (tx) => tx.deleteFrom('vault_keys').where('purpose', '=', 'search')],
  ['data key is missing', (tx) => tx.deleteFrom('vault_keys')],
])('refuses to start when its %s, and makes no other', async (cause, damage) => {
  const { storage, stop } = await startWithTwoCards();
  await stop();
  const database = await openTestDatabase(storage.folder);
  await database.write((tx) => damage(tx).execute());
  const keys = database.reader.selectFrom('vault_keys').selectAll().orderBy('purpose');
  const before = await keys.execute();
  await expect(openVault(storage)).rejects.toThrow(cause);
  expect(await keys.execute()).toEqual(before);
});
