import { readdirSync } from 'node:fs';
import { afterAll, expect, it } from 'vitest';
import { buildCommand } from '../../test/support/command.js';
import { CARD_REQUEST, temporaryFolder } from '../../test/support/fixtures.js';
import { startVault } from '../../test/support/harness.js';
import { generateMasterKey } from '../platform/keyring/master-key.js';

const { run, remove } = await buildCommand();
afterAll(remove);

it('replaces the data key and the master key of a vault', { timeout: 120_000 }, async () => {
  const { revealer, storage, database } = await startVault();
  await revealer.post('/tokens', { ...CARD_REQUEST, id: 'card' });
  const env = {
    CLOISTER_DATA_DIR: storage.folder,
    CLOISTER_MASTER_KEY: generateMasterKey(),
    CLOISTER_PREVIOUS_MASTER_KEY: storage.masterKey.export().toString('base64'),
  };
  const cloister = (words: string, more = {}) => run(words.split(' '), { ...env, ...more }).exit;
  const printed = async (words: string, more?: object) =>
    JSON.parse((await cloister(words, more)).stdout);

  await database.write((tx) =>
    tx
      .updateTable('tokens')
      .set({ ciphertext: Buffer.alloc(99) })
      .execute(),
  );
  expect(await printed('data-keys rotate')).toEqual({ version: 2 });
  const { code, stdout } = await cloister('data-keys reencrypt');
  expect([code, JSON.parse(stdout).damaged]).toEqual([1, [{ table: 'tokens', id: 'card' }]]);
  await revealer.delete('/tokens/card');
  await revealer.post('/tokens', CARD_REQUEST);
  expect(await printed('data-keys destroy 1')).toEqual({ destroyed: 1 });
  expect(await printed('master-key rotate')).toEqual({ rewrapped: 5 });
  expect(await printed('data-keys list', { CLOISTER_PREVIOUS_MASTER_KEY: '' })).toMatchObject([
    { version: 2, current: true, rows: { tokens: 1 } },
  ]);

  const empty = temporaryFolder();
  const mistaken = await cloister('master-key rotate', { CLOISTER_DATA_DIR: empty });
  expect(mistaken).toMatchObject({ code: 1, stderr: expect.stringContaining('No vault has used') });
  expect(readdirSync(empty)).toEqual([]);
});
