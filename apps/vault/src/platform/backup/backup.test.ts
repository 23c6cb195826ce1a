import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { sql } from 'kysely';
import { expect, it } from 'vitest';
import { CARD_REQUEST, NUMBER, temporaryFolder } from '../../../test/support/fixtures.js';
import { openTestDatabase, openVault, startVault } from '../../../test/support/harness.js';
import { lockDatabaseFile } from '../database/sqlite/file-lock.js';
import { generateMasterKey, parseMasterKey } from '../keyring/master-key.js';
import { rotateMasterKey } from '../keyring/rewrap.js';
import { operatorOf } from '../keyring/test-support/operator.js';
import { backUp } from './backup.js';
import { restore } from './restore.js';

const fileIn = (folder: string) => join(folder, 'vault.db');

async function backedUpVault() {
  const vault = await startVault();
  const { id } = (
    await vault.page.post('/tokens', CARD_REQUEST, { 'idempotency-key': 'k' })
  ).json();
  const { folder, masterKey } = vault.storage;
  const options = { backup: join(temporaryFolder(), 'b'), file: fileIn(folder), masterKey };
  await backUp(options.file, options.backup);
  return { ...vault, id, options: { ...options, replace: true } };
}

it('copies a running vault privately, all but its security codes', async () => {
  const { id, options, database, revealer, count } = await backedUpVault();
  const code = await database.reader.selectFrom('security_codes').selectAll().executeTakeFirst();
  expect(readFileSync(options.backup).includes(code.ciphertext)).toBe(false);

  const folder = temporaryFolder();
  await restore({ ...options, file: fileIn(folder), replace: false });
  for (const file of [options.backup, fileIn(folder)])
    expect(statSync(file).mode & 0o777).toBe(0o600);
  const copy = await openVault({ folder, masterKey: options.masterKey });
  const schema = sql`select sql from sqlite_schema order by name`;
  expect(await schema.execute(copy.database.reader)).toEqual(await schema.execute(database.reader));
  expect(await copy.count('audit_log')).toBe(await count('audit_log'));
  expect([await copy.count('security_codes'), await copy.count('idempotency_records')]).toEqual([
    0, 0,
  ]);
  expect((await copy.client(revealer.key).get(`/tokens/${id}`)).json().data.number).toBe(NUMBER);
});

it('backs up over no file, and neither a missing database nor a newer one', async () => {
  const { options, database } = await backedUpVault();
  const empty = temporaryFolder();
  await expect(backUp(options.file, options.backup)).rejects.toThrow('exists');
  await expect(backUp(fileIn(empty), join(empty, 'b'))).rejects.toThrow('no database');
  await database.write((tx) => sql`insert into schema_migrations values ('999')`.execute(tx));
  await expect(backUp(options.file, join(empty, 'b'))).rejects.toThrow('newer Cloister');
  expect(readdirSync(empty)).toEqual([]);
});

it('replaces a database only when it is stopped and told to, and keeps the old one', async () => {
  const { options, page, stop, storage } = await backedUpVault();
  await page.post('/tokens', CARD_REQUEST);
  await expect(restore(options)).rejects.toThrow('is in use');
  await stop();
  await expect(restore({ ...options, replace: false })).rejects.toThrow('--replace');

  const aside = await restore(options);
  expect(await (await openVault(storage)).count('tokens')).toBe(1);
  expect(await (await openVault({ ...storage, folder: aside })).count('tokens')).toBe(2);
});

it('replaces a database that is past opening, and lets no vault start meanwhile', async () => {
  const { options } = await backedUpVault();
  const folder = temporaryFolder();
  for (const name of ['vault.db', 'vault.db-wal']) writeFileSync(join(folder, name), NUMBER);
  const unlock = lockDatabaseFile(fileIn(folder), 'exclusive');
  await expect(openTestDatabase(folder)).rejects.toThrow('being restored');
  unlock();
  await restore({ ...options, file: fileIn(folder) });
  expect(await (await openVault({ ...options, folder })).count('tokens')).toBe(1);
});

it('restores a backup from before a rotation with the previous master key', async () => {
  const { id, options, revealer } = await backedUpVault();
  const current = parseMasterKey(generateMasterKey(), 'test');
  const masterKey = { current, previous: options.masterKey };
  const folder = temporaryFolder();
  await restore({ ...options, masterKey, file: fileIn(folder) });
  await rotateMasterKey(await operatorOf({ storage: { folder }, now: Date.now }, masterKey));
  const copy = await openVault({ folder, masterKey: current });
  expect((await copy.client(revealer.key).get(`/tokens/${id}`)).json().data.number).toBe(NUMBER);
});

it('changes nothing for a wrong master key or a damaged backup', async () => {
  const { options, stop } = await backedUpVault();
  await stop();
  const before = readFileSync(options.file);
  const masterKey = parseMasterKey(generateMasterKey(), 'test');
  await expect(restore({ ...options, masterKey })).rejects.toThrow('master key does not open');

  const whole = readFileSync(options.backup);
  const flipped = whole.map((byte, at) => (at === whole.length >> 1 ? byte ^ 1 : byte));
  for (const bytes of [flipped, whole.subarray(0, -4096), '', 'text', before]) {
    writeFileSync(options.backup, bytes);
    await expect(restore(options)).rejects.toThrow('damaged');
  }
  expect(readFileSync(options.file).equals(before)).toBe(true);
});
