import { sql } from 'kysely';
import { expect, it, vi } from 'vitest';
import { CARD, CARD_REQUEST } from '../../../test/support/fixtures.js';
import { openVault, startVault } from '../../../test/support/harness.js';
import { destroyDataKey, listDataKeys, reencrypt, rotateDataKey } from './data-keys.js';
import { openKeyring } from './keyring.js';
import { operatorOf, replaceDataKey } from './test-support/operator.js';

async function start() {
  const vault = await startVault();
  const keyring = await openKeyring(vault.database, vault.storage.masterKey, vault.now);
  const code = (text: string) => ({
    id: 'code',
    expires_at: vault.now() + 1,
    ...keyring.seal(text, 'context'),
  });
  const stored = vault.database.reader.selectFrom('security_codes').selectAll();

  /** Runs `work`, starts `rival`, and commits only once that is waiting for this write. */
  async function commitInTheWayOf(rival, work) {
    let result;
    await vault.database.write(async (tx) => {
      await work(tx);
      result = rival();
      result.catch(() => undefined);
      const waiters = sql`select from pg_locks
        where not granted and pg_backend_pid() = any(pg_blocking_pids(pid))`;
      const isWaiting = async () => (await waiters.execute(tx)).rows.length > 0;
      await vi.waitUntil(isWaiting, { timeout: 8_000, interval: 10 });
    });
    return result;
  }

  async function storedCode() {
    const row = await stored.executeTakeFirstOrThrow();
    return [row.key_version, keyring.unseal(row, 'context')];
  }
  return { ...vault, operator: await operatorOf(vault), code, commitInTheWayOf, storedCode };
}

it('counts a row that was not yet committed when its key was rotated', async () => {
  const { operator, code, commitInTheWayOf } = await start();
  const destroying = commitInTheWayOf(
    () => rotateDataKey(operator).then(() => destroyDataKey(operator, 1)),
    (tx) => tx.insertInto('security_codes').values(code('123')).execute(),
  );
  await expect(destroying).rejects.toThrow('1 in security_codes');
});

it('seals again if the key is destroyed between the sealing and the insert', async () => {
  const { operator, database, code, storedCode } = await start();
  const versions = [];
  await database.write(async (tx) => {
    const row = code('123');
    if (versions.push(row.key_version) === 1) await replaceDataKey(operator);
    await tx.insertInto('security_codes').values(row).execute();
  });
  expect(versions).toEqual([1, 2]);
  expect(await storedCode()).toEqual([2, '123']);
});

it('keeps an update that commits while its row is being moved', async () => {
  const { operator, database, code, commitInTheWayOf, storedCode } = await start();
  await database.write((tx) => tx.insertInto('security_codes').values(code('old')).execute());
  const update = code('new');
  await rotateDataKey(operator);
  await commitInTheWayOf(
    () => reencrypt(operator),
    (tx) => tx.updateTable('security_codes').set(update).execute(),
  );
  expect(await storedCode()).toEqual([2, 'new']);
});

it('fails no request of two vaults while their key is replaced again and again', async () => {
  const first = await startVault();
  const clients = [first.revealer, (await openVault(first.storage)).client(first.revealer.key)];
  const operator = await operatorOf(first);
  let isRotating = true;

  async function use(writer, reader) {
    const urls = [];
    do {
      const url = `/tokens/${(await writer.post('/tokens', CARD_REQUEST)).json().id}`;
      expect((await reader.patch(url, { metadata: { n: '1' } })).statusCode).toBe(200);
      urls.push(url);
    } while (isRotating);
    for (const url of urls) {
      expect((await writer.get(url)).json()).toMatchObject({ data: CARD, metadata: { n: '1' } });
    }
  }
  async function rotate() {
    for (let round = 0; round < 3; round++) await replaceDataKey(operator);
  }
  await Promise.all([
    use(clients[0], clients[1]),
    use(clients[1], clients[0]),
    rotate().finally(() => (isRotating = false)),
  ]);
  expect(await listDataKeys(operator)).toMatchObject([{ version: 4, current: true }]);
});
