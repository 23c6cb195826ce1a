import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import pg from 'pg';
import { inject, onTestFinished } from 'vitest';

// A test names its storage by a folder. SQLite keeps its files there, and PostgreSQL has a schema
// for each folder.

const postgres = inject('postgres');

export const schemaOf = (folder: string) =>
  `test_${createHash('md5').update(folder).digest('hex')}`;

let admin: pg.Pool | undefined;

function administer(query: string) {
  admin ??= new pg.Pool({ connectionString: postgres?.url, max: 1, allowExitOnIdle: true });
  return admin.query(query);
}

const urlOf = (schema: string) =>
  `${postgres?.url}&options=${encodeURIComponent(`-c search_path=${schema}`)}`;

/** The `DATABASE_URL` for the storage of `folder`, or undefined when the tests run on SQLite. */
export async function databaseUrl(folder: string): Promise<string | undefined> {
  if (!postgres) return undefined;
  const schema = schemaOf(folder);
  // The lock is for vaults that open the same storage at once.
  await administer(`select pg_advisory_xact_lock(0); create schema if not exists ${schema}`);
  return urlOf(schema);
}

/** Like `databaseUrl`, but new storage may be migrated already, and ends with the test. */
export async function borrowDatabaseUrl(folder: string): Promise<string | undefined> {
  if (!postgres) return undefined;
  const schema = schemaOf(folder);
  const { rows } = await administer(`select lend('${schema}')`);
  if (rows[0].lend)
    onTestFinished(async () => void (await administer(`select take_back('${schema}')`)));
  return urlOf(schema);
}

/** The tables of one vault. On PostgreSQL, other tests' schemas come and go beside its own. */
export async function tablesOf({ database, storage }): Promise<string[]> {
  if (!postgres) return (await database.reader.introspection.getTables()).map(({ name }) => name);
  const { rows } = await administer(`
    select tablename from pg_tables
    where schemaname = '${schemaOf(storage.folder)}' and tablename not like 'kysely_%'`);
  return rows.map(({ tablename }) => tablename);
}

/** All that is stored for `folder`: SQLite's files with their log, or PostgreSQL's rows, raw. */
export function databaseBytes(folder: string): Buffer {
  if (!postgres) {
    const files = readdirSync(folder).filter((name) => name.startsWith('vault.db'));
    return Buffer.concat(files.map((name) => readFileSync(join(folder, name))));
  }
  const input = `
    select format('copy %I.%I to stdout (format binary)', schemaname, tablename)
    from pg_tables where schemaname = '${schemaOf(folder)}' order by tablename \\gexec`;
  const args = ['--no-psqlrc', '--quiet', '--set=ON_ERROR_STOP=1', postgres.url];
  return execFileSync(join(postgres.programs, 'psql'), args, { input, maxBuffer: Infinity });
}
