import { expect, it } from 'vitest';
import { CARD, CARD_REQUEST, databaseBytes } from '../../../test/support/fixtures.js';
import { openTestDatabase, startVault } from '../../../test/support/harness.js';
import { findSealedTables, listColumns } from '../database/sealed-tables.js';
import { destroyDataKey, listDataKeys, reencrypt, rotateDataKey } from './data-keys.js';
import { openKeyring } from './keyring.js';
import { listKeys } from './queries.js';
import { BATCH_SIZE } from './reencrypt.js';
import { operatorOf, replaceDataKey } from './test-support/operator.js';

async function start(...ids: string[]) {
  const vault = await startVault();
  for (const id of ids) {
    expect((await vault.backend.post('/tokens', { ...CARD_REQUEST, id })).statusCode).toBe(201);
  }
  const operator = await operatorOf(vault);
  return {
    ...vault,
    operator,
    read: async (id: string) => (await vault.revealer.get(`/tokens/${id}`)).json(),
    usage: async () =>
      Object.fromEntries((await listDataKeys(operator)).map((key) => [key.version, key.rows])),
    edit: (id: string, columns: object) =>
      vault.database.write((tx) =>
        tx.updateTable('tokens').set(columns).where('id', '=', id).execute(),
      ),
  };
}

const cards = (count: number) => ({ tokens: count, security_codes: count });

it('finds every sealed column, in a table with a primary key', async () => {
  const { reader, engine } = await openTestDatabase();
  const tables = await findSealedTables(reader, engine);
  const sealedColumns = (await listColumns(reader, engine))
    .filter(({ column_name }) => /key_version|cipher|sealed/.test(column_name))
    .map(({ table_name, column_name }) => `${table_name}.${column_name}`);
  expect(sealedColumns.sort()).toEqual(
    tables.flatMap(({ name }) => [`${name}.ciphertext`, `${name}.key_version`]).sort(),
  );
  expect(tables).toContainEqual({ name: 'tokens', primaryKey: ['seq'], label: ['id'] });
  expect(tables.filter(({ primaryKey }) => primaryKey.length === 0)).toEqual([]);
});

it('moves a running vault to a new key with its next write', async () => {
  const { operator, backend, usage, read } = await start('old');
  expect(await rotateDataKey(operator)).toEqual({ version: 2 });
  expect((await backend.post('/tokens', { ...CARD_REQUEST, id: 'new' })).statusCode).toBe(201);
  expect(await usage()).toEqual({ 1: cards(1), 2: cards(1) });
  expect([(await read('old')).data, (await read('new')).data]).toEqual([CARD, CARD]);
});

it('lets a running vault read and update rows under keys that it has not seen', async () => {
  const { operator, revealer, read } = await start('card');
  await replaceDataKey(operator);
  await replaceDataKey(operator);
  expect((await read('card')).data).toEqual(CARD);
  await replaceDataKey(operator);
  expect((await revealer.patch('/tokens/card', { metadata: { a: 'b' } })).statusCode).toBe(200);
});

it('stores nothing that was sealed before its key was destroyed', async () => {
  const { operator, database, storage, now, count } = await start();
  const keyring = await openKeyring(database, storage.masterKey, now);
  const row = { id: 'late', expires_at: now() + 1, ...keyring.seal('123', 'context') };
  await replaceDataKey(operator);
  await expect(
    database.write((tx) => tx.insertInto('security_codes').values(row).execute()),
  ).rejects.toThrow('data key has changed');
  expect(await count('security_codes')).toBe(0);

  await keyring.refresh();
  expect(keyring.unseal(row, 'context')).toBe('123');
  await keyring.refresh();
  expect(() => keyring.unseal(row, 'context')).toThrow('integrity');
});

it('destroys only an old key with no rows, and audits each step', async () => {
  const { operator, database, storage, manager, usage } = await start('one', 'two');
  const { wrapped_key } = (await listKeys(database.reader)).find((it) => it.purpose === 'data');
  await expect(destroyDataKey(operator, 1)).rejects.toThrow('is the current one');
  await rotateDataKey(operator);
  await expect(destroyDataKey(operator, 1)).rejects.toThrow('2 in security_codes, 2 in tokens');
  expect(await reencrypt(operator)).toEqual({ version: 2, moved: 4, damaged: [] });

  expect(databaseBytes(storage.folder).includes(wrapped_key)).toBe(true);
  await destroyDataKey(operator, 1);
  expect(databaseBytes(storage.folder).includes(wrapped_key)).toBe(false);
  expect(await usage()).toEqual({ 2: cards(2) });
  await expect(destroyDataKey(operator, 1)).rejects.toThrow('destroyed already');
  await expect(destroyDataKey(operator, 3)).rejects.toThrow('does not exist');

  const { data } = (await manager.get('/logs?entity_type=data_key')).json();
  expect(data.map((it) => `${it.operation} ${it.entity_id}`).sort()).toEqual([
    'destroy 1',
    'reencrypt 2',
    'reencrypt 2',
    'refuse 1',
    'refuse 1',
    'rotate 2',
  ]);
});

it('resumes a re-encryption that was cut short', async () => {
  const { operator, backend, usage } = await start();
  await backend.post('/tokenize', Array(BATCH_SIZE + 7).fill('value'));
  await rotateDataKey(operator);
  // The first write opens the keyring, and the second is a batch.
  let writesLeft = 2;
  const write = (work) =>
    writesLeft-- > 0 ? operator.database.write(work) : Promise.reject(new Error('Cut short'));
  const dying = { ...operator, database: { ...operator.database, write } };
  await expect(reencrypt(dying)).rejects.toThrow('Cut short');
  expect(await usage()).toEqual({ 1: { tokens: 7 }, 2: { tokens: BATCH_SIZE } });
  expect(await reencrypt(operator)).toMatchObject({ moved: 7 });
  expect(await usage()).toEqual({ 1: {}, 2: { tokens: BATCH_SIZE + 7 } });
});

it('counts the rows of a table that is longer than a page', async () => {
  const { database, usage, now } = await start();
  const row = { key_version: 1, ciphertext: Buffer.alloc(1), expires_at: now() + 1 };
  const rows = Array.from({ length: 2_001 }, (_, n) => ({ ...row, id: String(n) }));
  await database.write((tx) => tx.insertInto('security_codes').values(rows).execute());
  expect(await usage()).toEqual({ 1: { security_codes: 2_001 } });
});

it('names a damaged row, moves the others, and keeps the key until it is deleted', async () => {
  const { operator, revealer, edit, read } = await start('hit', 'spared');
  await edit('hit', { ciphertext: Buffer.alloc(99) });
  await rotateDataKey(operator);
  const damaged = [{ table: 'tokens', id: 'hit' }];
  expect(await reencrypt(operator)).toEqual({ version: 2, moved: 3, damaged });
  await expect(destroyDataKey(operator, 1)).rejects.toThrow('1 in tokens');
  await revealer.delete('/tokens/hit');
  await destroyDataKey(operator, 1);
  expect((await read('spared')).data).toEqual(CARD);
});

it('does not vouch for an edited row by moving it', async () => {
  const { operator, edit, read } = await start('card');
  await edit('card', { metadata: '{"edited":"yes"}' });
  await replaceDataKey(operator);
  expect((await read('card')).detail).toContain('integrity');
  await edit('card', { metadata: '{}' });
  expect((await read('card')).data).toEqual(CARD);
});
