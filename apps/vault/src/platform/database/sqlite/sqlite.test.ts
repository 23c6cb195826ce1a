import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CompiledQuery, sql } from 'kysely';
import { describe, expect, it } from 'vitest';
import { temporaryFolder } from '../../../../test/support/fixtures.js';
import { openTestDatabase } from '../../../../test/support/harness.js';
import type { Database, Transaction } from '../database.js';

const insert = (tx: Transaction, id: string, bytes = 1) =>
  tx
    .insertInto('security_codes')
    .values({ id, key_version: 1, ciphertext: Buffer.alloc(bytes), expires_at: 0 })
    .execute();

async function storedIds({ reader }: Database) {
  const rows = await reader.selectFrom('security_codes').select('id').orderBy('id').execute();
  return rows.map(({ id }) => id);
}

describe('writes', () => {
  it('go through a log that is synced at every commit', async () => {
    const database = await openTestDatabase();
    const query = sql`select * from pragma_journal_mode, pragma_synchronous`;
    const { rows } = await database.write((tx) => query.execute(tx));
    expect(rows).toEqual([{ journal_mode: 'wal', synchronous: 2 }]);
  });

  it('share a commit when they arrive together', async () => {
    const folder = temporaryFolder();
    const database = await openTestDatabase(folder);
    await database.scrub();
    await Promise.all(
      Array.from({ length: 100 }, (_, n) => database.write((tx) => insert(tx, String(n)))),
    );
    // Each commit adds at least one page to the log.
    expect(statSync(join(folder, 'vault.db-wal')).size).toBeLessThan(10 * 4096);
  });

  it('fail alone, and are hidden from readers until their group commits', async () => {
    const database = await openTestDatabase();
    const results = await Promise.allSettled([
      database.write((tx) => insert(tx, 'a')),
      database.write((tx) => insert(tx, 'b').then(() => insert(tx, 'a'))),
      database.write((tx) => insert(tx, 'c').then(() => storedIds(database))),
    ]);
    expect(results.map(({ status }) => status)).toEqual(['fulfilled', 'rejected', 'fulfilled']);
    expect(results[2]).toHaveProperty('value', []);
    expect(await storedIds(database)).toEqual(['a', 'c']);
  });

  it('are acknowledged only if they were kept when the disk fills, and resume after', async () => {
    const database = await openTestDatabase();
    await database.write((tx) => sql`pragma max_page_count = 100`.execute(tx));
    const sizes = { a: 1, b: 1_000_000, c: 1 };
    const acknowledged: string[] = [];
    const results = await Promise.allSettled(
      Object.entries(sizes).map(([id, size]) =>
        database.write((tx) => insert(tx, id, size)).then(() => acknowledged.push(id)),
      ),
    );
    expect(results[1]).toMatchObject({ reason: { code: 'unavailable' } });
    await database.write((tx) => insert(tx, 'd'));
    expect(await storedIds(database)).toEqual([...acknowledged, 'd']);
  });

  it('finish before the database closes', async () => {
    const folder = temporaryFolder();
    const database = await openTestDatabase(folder);
    await Promise.all([database.write((tx) => insert(tx, 'a')), database.close()]);
    expect(await storedIds(await openTestDatabase(folder))).toEqual(['a']);
  });
});

describe('the driver', () => {
  it('has the fix for the write-ahead log that 3.51.3 brought', async () => {
    const { reader } = await openTestDatabase();
    const { rows } = await reader.executeQuery(CompiledQuery.raw('select sqlite_version() as it'));
    expect(rows[0].it.localeCompare('3.51.3', 'en', { numeric: true })).not.toBe(-1);
  });

  it('lets go of its files when it closes', async () => {
    const folder = temporaryFolder();
    const database = await openTestDatabase(folder);
    await database.write((tx) => insert(tx, 'a'));
    expect(await storedIds(database)).toEqual(['a']);
    await database.close();
    // Only the last connection to close removes the log.
    expect(readdirSync(folder).sort()).toEqual(['vault.db', 'vault.db-lock']);
  });

  it('never looks for text that it has cut at a NUL', async () => {
    const database = await openTestDatabase();
    await database.write((tx) => insert(tx, 'a'));
    const query = database.reader.selectFrom('security_codes').selectAll().where('id', '=', 'a\0b');
    await expect(query.execute()).rejects.toThrow('NUL');
  });

  it('reads the rows beside one whose integer is too large', async () => {
    const database = await openTestDatabase();
    await database.write((tx) => insert(tx, 'a').then(() => insert(tx, 'b')));
    const damage = sql`update security_codes set expires_at = 1 << 62 where id = 'a'`;
    await database.write((tx) => damage.execute(tx));
    const rows = await database.reader.selectFrom('security_codes').selectAll().execute();
    expect(rows.map((row) => row.expires_at)).toEqual([2 ** 62, 0]);
  });
});

describe('opening', () => {
  it('refuses a database from a later release, untouched', async () => {
    const folder = temporaryFolder();
    const database = await openTestDatabase(folder);
    await database.write((tx) =>
      sql`insert into schema_migrations values ('999-future')`.execute(tx),
    );
    await database.close();
    const contents = () => readFileSync(join(folder, 'vault.db'), 'hex');
    const before = contents();
    await expect(openTestDatabase(folder)).rejects.toThrow(/newer Cloister.*999-future/);
    expect(contents()).toEqual(before);
  });

  it('names a file that is not a database', async () => {
    const folder = temporaryFolder();
    writeFileSync(join(folder, 'vault.db'), 'Some other file. '.repeat(100));
    await expect(openTestDatabase(folder)).rejects.toThrow(/vault\.db: file is not a database/);
  });
});
