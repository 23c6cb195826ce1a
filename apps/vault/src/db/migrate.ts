import { DEFAULT_MIGRATION_TABLE, Migrator, sql, type Kysely } from 'kysely';
import { SetupError } from '../errors/setup-error.js';
import type { Engine } from './database.js';
import * as initial from './migrations/001-initial.js';
import * as sdkScripts from './migrations/002-sdk-scripts.js';
import * as auditLog from './migrations/003-audit-log.js';
import * as access from './migrations/005-access.js';
import type { Tables } from './tables.js';

interface Migration {
  up: (db: Kysely<unknown>, engine: Engine) => Promise<void>;
}

/** A migration that has been released is never edited: add the next one. */
const MIGRATIONS: Record<string, Migration> = {
  '001-initial': initial,
  '002-sdk-scripts': sdkScripts,
  '003-audit-log': auditLog,
  '005-access': access,
};

async function appliedMigrations(db: Kysely<Tables>): Promise<string[]> {
  const tables = await db.introspection.getTables({ withInternalKyselyTables: true });
  if (!tables.some(({ name }) => name === DEFAULT_MIGRATION_TABLE)) return [];
  const query = sql<{ name: string }>`select name from ${sql.table(DEFAULT_MIGRATION_TABLE)}`;
  return (await query.execute(db)).rows.map(({ name }) => name);
}

/** Brings the schema up to date. A database from a later release is refused before any write. */
export async function migrate(db: Kysely<Tables>, engine: Engine): Promise<void> {
  const unknown = (await appliedMigrations(db)).find((name) => !Object.hasOwn(MIGRATIONS, name));
  if (unknown !== undefined) {
    throw new SetupError(
      `The database was written by a newer Cloister (migration ${unknown}). Upgrade this one.`,
    );
  }

  const migrations = Object.entries(MIGRATIONS).map(
    ([name, { up }]) => [name, { up: (tx: Kysely<unknown>) => up(tx, engine) }] as const,
  );
  const provider = { getMigrations: () => Promise.resolve(Object.fromEntries(migrations)) };
  const { error } = await new Migrator({ db, provider }).migrateToLatest();
  if (error === undefined) return;
  throw error instanceof Error ? error : new Error('A migration failed.', { cause: error });
}
