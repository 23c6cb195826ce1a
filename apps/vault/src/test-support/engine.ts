import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import pg from 'pg';
import { inject } from 'vitest';

// A test names its storage by a folder. SQLite keeps its files there, and PostgreSQL has a schema
// for each folder.

const postgres = inject('postgres');

export const schemaOf = (folder: string) =>
  `test_${createHash('md5').update(folder).digest('hex')}`;

/** The `DATABASE_URL` for the storage of `folder`, or undefined when the tests run on SQLite. */
export async function databaseUrl(folder: string): Promise<string | undefined> {
  if (!postgres) return undefined;
  const schema = schemaOf(folder);
  const client = new pg.Client(postgres.url);
  await client.connect();
  // The lock is for vaults that open the same storage at once.
  await client
    .query(`select pg_advisory_xact_lock(0); create schema if not exists ${schema}`)
    .finally(() => client.end());
  return `${postgres.url}&options=${encodeURIComponent(`-c search_path=${schema}`)}`;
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
