import { expect, it } from 'vitest';
import { CARD, CARD_REQUEST, databaseBytes } from '../../../test/support/fixtures.js';
import { openVault, startVault } from '../../../test/support/harness.js';
import { rotateDataKey } from './data-keys.js';
import { openKeyring } from './keyring.js';
import { generateMasterKey, parseMasterKey } from './master-key.js';
import { listKeys } from './queries.js';
import { rotateMasterKey } from './rewrap.js';
import { operatorOf } from './test-support/operator.js';

const newMasterKey = () => parseMasterKey(generateMasterKey(), 'test');

async function start() {
  const vault = await startVault();
  await vault.backend.post('/tokens', { ...CARD_REQUEST, id: 'card' });
  const both = { current: newMasterKey(), previous: vault.storage.masterKey };
  const openWith = async (masterKey) =>
    (await openVault({ ...vault.storage, masterKey })).client(vault.revealer.key);
  return { ...vault, both, openWith, operator: await operatorOf(vault, both) };
}

async function expectServing(client) {
  expect((await client.get('/tokens/card')).json().data).toEqual(CARD);
  expect((await client.post('/tokens', CARD_REQUEST)).statusCode).toBe(201);
}

it('rolls vaults over to a new master key, each serving throughout', async () => {
  const { operator, both, openWith, revealer, manager, database, storage } = await start();
  const rolled = await openWith(both);
  await rotateDataKey(operator);
  for (const client of [revealer, rolled]) await expectServing(client);

  const before = await listKeys(database.reader);
  expect(await rotateMasterKey(operator)).toEqual({ rewrapped: before.length });
  expect(await rotateMasterKey(operator)).toEqual({ rewrapped: 0 });
  const bytes = databaseBytes(storage.folder);
  expect(before.filter(({ wrapped_key }) => bytes.includes(wrapped_key))).toEqual([]);
  expect((await manager.get('/logs?entity_type=master_key')).json().data).toMatchObject([
    { operation: 'rotate', actor_type: 'operator' },
  ]);

  await rotateDataKey(operator);
  for (const client of [rolled, await openWith(both.current)]) await expectServing(client);
  await expect(openWith(both.previous)).rejects.toThrow('"cloister master-key rotate" has run');
});

it('lets a vault with only the old key serve until the data key changes', async () => {
  const { operator, revealer, inject, database, storage, now } = await start();
  const keyring = await openKeyring(database, storage.masterKey, now);
  await rotateMasterKey(operator);
  await expect(keyring.refresh()).rejects.toThrow('restart the vault with the new one');
  await expectServing(revealer);
  expect((await inject({ url: '/ready' })).statusCode).toBe(200);

  await rotateDataKey(operator);
  const problem = { status: 503, detail: expect.stringContaining('master key') };
  expect((await revealer.post('/tokens', CARD_REQUEST)).json()).toMatchObject(problem);
  expect((await inject({ url: '/ready' })).json()).toMatchObject(problem);
});

it('rewraps nothing without the old key, or if the write fails at its end', async () => {
  const { operator, both, database } = await start();
  const before = await listKeys(database.reader);
  const audit = { record: () => Promise.reject(new Error('Cut short')) };
  for (const [change, cause] of [
    [{ masterKeys: both.current }, 'takes two master keys'],
    [{ masterKeys: { ...both, previous: newMasterKey() } }, 'does not open'],
    [{ audit }, 'Cut short'],
  ]) {
    await expect(rotateMasterKey({ ...operator, ...change })).rejects.toThrow(cause);
  }
  expect(await listKeys(database.reader)).toEqual(before);
});
