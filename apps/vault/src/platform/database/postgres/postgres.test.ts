import { sql } from 'kysely';
import { describe, expect, inject, it, onTestFinished } from 'vitest';
import { databaseUrl } from '../../../../test/support/engine.js';
import { databaseBytes, temporaryFolder } from '../../../../test/support/fixtures.js';
import { openTestDatabase, openVault } from '../../../../test/support/harness.js';
import { generateMasterKey, parseMasterKey } from '../../keyring/master-key.js';
import type { Database, Transaction } from '../database.js';
import { openPostgres } from './open.js';

const insert = (tx: Transaction, id: string) =>
  tx
    .insertInto('security_codes')
    .values({ id, key_version: 1, ciphertext: Uint8Array.of(0, 255), expires_at: 2 ** 53 - 1 })
    .execute();

const stored = ({ reader }: Pick<Database, 'reader'>) =>
  reader.selectFrom('security_codes').selectAll().orderBy('id').execute();

async function open(flags: string, options = {}) {
  const url = await databaseUrl(temporaryFolder());
  const database = await openPostgres(`${url}${encodeURIComponent(flags)}`, options);
  onTestFinished(() => database.close());
  return database;
}

describe('writes', () => {
  it('read back as they do from SQLite, and finish before the database closes', async () => {
    const folder = temporaryFolder();
    const database = await openTestDatabase(folder);
    const ids = Array.from({ length: 30 }, (_, n) => `id${n}`);
    const writes = ids.map((id) => database.write((tx) => insert(tx, id)));
    await Promise.all([...writes, database.close()]);
    const rows = await stored(await openTestDatabase(folder));
    expect(rows).toHaveLength(30);
    expect(rows[0]).toMatchObject({ ciphertext: Buffer.of(0, 255), expires_at: 2 ** 53 - 1 });
  });

  it("are durable and see others' commits, whatever the server's defaults", async () => {
    const database = await open(
      ' -c synchronous_commit=off -c default_transaction_isolation=serializable',
    );
    const query = sql`select current_setting('synchronous_commit') as commit,
      current_setting('transaction_isolation') as isolation`;
    const { rows } = await database.write((tx) => query.execute(tx));
    expect(rows).toEqual([{ commit: 'on', isolation: 'read committed' }]);
  });

  it('are not acknowledged after an error that their work swallowed', async () => {
    const database = await openTestDatabase();
    const twice = (tx: Transaction) => insert(tx, 'a').then(() => insert(tx, 'a').catch(() => []));
    await expect(database.write(twice)).rejects.toThrow();
    expect(await stored(database)).toEqual([]);
  });

  it('give up at the deadline of a statement, and keep nothing', async () => {
    const database = await open('', { statementTimeoutMs: 1_000 });
    const slow = database.write((tx) =>
      insert(tx, 'a').then(() => sql`select pg_sleep(60)`.execute(tx)),
    );
    await expect(slow).rejects.toMatchObject({ code: 'unavailable' });
    expect(await stored(database)).toEqual([]);
  });

  it('run again after a deadlock, and are kept once', async () => {
    const database = await openTestDatabase();
    let runs = 0;
    let holders = 0;
    const lockInTurn = (first: string, second: string) =>
      database.write(async (tx) => {
        runs++;
        await insert(tx, first);
        await database.lock(tx, first);
        holders++;
        await expect.poll(() => holders, { timeout: 10_000 }).toBeGreaterThan(1);
        await database.lock(tx, second);
      });
    await Promise.all([lockInTurn('a', 'b'), lockInTurn('b', 'a')]);
    expect(runs).toBe(3);
    expect(await stored(database)).toHaveLength(2);
  });
});

describe('locks', () => {
  /** Has two databases count rows under locks. Any overlap would insert the same id twice. */
  async function countUnder(lists: string[][]) {
    const folder = temporaryFolder();
    const databases = [await openTestDatabase(folder), await openTestDatabase(folder)];
    let runs = 0;
    const count = (database: Database, names: string[]) =>
      database.write(async (tx) => {
        runs++;
        await database.lock(tx, ...names);
        await insert(tx, String((await stored({ reader: tx })).length));
      });
    await Promise.all(lists.map((names, n) => count(databases[n % 2], names)));
    return runs;
  }

  it('exclude each other across vaults, and never deadlock over the order of names', async () => {
    const names = ['a', 'b\0', 'c'];
    const lists = Array.from({ length: 20 }, (_, n) => (n % 3 ? names : names.toReversed()));
    expect(await countUnder(lists)).toBe(20);
  });

  it("take more names than the server's lock table holds", async () => {
    const many = Array.from({ length: 50_000 }, (_, n) => String(n));
    expect(await countUnder([many, ['7'], many, ['7'], ['7']])).toBe(7);
  });
});

describe('opening', () => {
  it('lets vaults start at once on an empty database, and agree on their keys', async () => {
    const masterKey = parseMasterKey(generateMasterKey(), 'test');
    const storage = { folder: temporaryFolder(), masterKey };
    const vaults = await Promise.all(Array.from({ length: 4 }, () => openVault(storage)));
    const permissions = ['token:create', 'token:read'];
    const rules = [{ priority: 1, container: '/', transform: 'reveal', permissions }];
    const app = await vaults[0].createApp({ type: 'private', rules });
    const { id } = (await app.post('/tokens', { type: 'token', data: 'shared' })).json();
    for (const vault of vaults) {
      expect((await vault.client(app.key).get(`/tokens/${id}`)).json().data).toBe('shared');
    }
  });

  it('refuses a database from a later release, untouched', async () => {
    const folder = temporaryFolder();
    const database = await openTestDatabase(folder);
    const rename = sql`update schema_migrations set name = '999-future' where name like '001-%'`;
    await database.write((tx) => rename.execute(tx));
    const before = databaseBytes(folder);
    await expect(openTestDatabase(folder)).rejects.toThrow(/newer Cloister.*999-future/);
    expect(databaseBytes(folder).equals(before)).toBe(true);
  });

  it.each([
    ['/postgres?', '/hunter2?', 'the database does not exist'],
    ['cloister:', 'hunter2:', 'refused the user or the password'],
    ['host=', 'options=-c%20search_path%3Dhunter2&host=', 'no schema'],
    ['host=', 'sslrootcert=hunter2&host=', 'certificate file does not exist'],
    ['hunter2', 'hunter2/#', 'not a valid URL'],
  ])('explains %s changed to %s, and repeats no part of the URL', async (part, wrong, cause) => {
    const url = inject('postgres').url.replace('@', ':hunter2@').replace(part, wrong);
    const error = await openPostgres(url).catch((error) => error);
    expect(error).toMatchObject({ name: 'SetupError', message: expect.stringContaining(cause) });
    expect(error.stack + error.cause).not.toContain('hunter2');
  });
});
