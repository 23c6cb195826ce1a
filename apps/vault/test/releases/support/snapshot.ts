import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import pg from 'pg';
import { inject } from 'vitest';
import { databaseUrl, schemaOf } from '../../support/engine.js';

/** Turns the storage of a stopped vault into bytes, and back. */
interface Snapshot {
  file: string;
  take(folder: string): Buffer;
  restore(folder: string, bytes: Buffer): Promise<void>;
}

const sqlite: Snapshot = {
  file: 'sqlite.db',
  take: (folder) => readFileSync(join(folder, 'vault.db')),
  restore: async (folder, bytes) => writeFileSync(join(folder, 'vault.db'), bytes),
};

/** The lines that would tie a dump to one schema, or to one version of PostgreSQL. */
const NOT_PORTABLE = /^(--|\\|SET |SELECT pg_catalog\.set_config|CREATE SCHEMA ).*\n/gm;

const server = inject('postgres');

const postgres: Snapshot = {
  file: 'postgres.sql',
  take(folder) {
    const schema = schemaOf(folder);
    const args = ['--column-inserts', '--no-owner', `--schema=${schema}`, server.url];
    const dump = execFileSync(join(server.programs, 'pg_dump'), args, { encoding: 'utf8' });
    return Buffer.from(dump.replace(NOT_PORTABLE, '').replaceAll(`${schema}.`, ''));
  },
  async restore(folder, bytes) {
    const client = new pg.Client(await databaseUrl(folder));
    await client.connect();
    await client.query(bytes.toString()).finally(() => client.end());
  },
};

/** For the engine of the vitest project. */
export const snapshot = server ? postgres : sqlite;
