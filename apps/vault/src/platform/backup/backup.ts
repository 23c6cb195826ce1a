import { existsSync } from 'node:fs';
import { sql } from 'kysely';
import type { Transaction } from '../database/database.js';
import { appliedMigrations } from '../database/migrate.js';
import { withConnection } from '../database/sqlite/connection.js';
import { lockDatabaseFile } from '../database/sqlite/file-lock.js';
import type { Tables } from '../database/tables.js';
import { SetupError } from '../errors/setup-error.js';
import { appendChecksum } from './checksum.js';
import { writeThroughDraft } from './draft.js';

/** Copied without their rows. A reply kept for idempotency may repeat a security code. */
const LEFT_EMPTY: readonly string[] = [
  'security_codes',
  'idempotency_records',
] satisfies (keyof Tables)[];

/** A draft that fails is thrown away whole, and its tables are filled in no particular order. */
const DRAFT_PRAGMAS = ['journal_mode = off', 'synchronous = off', 'foreign_keys = off'];

/** `vacuum into` would be shorter, but would put the security codes on the backup's disk first. */
async function copyTables(tx: Transaction): Promise<void> {
  const { rows } = await sql<{ type: string; name: string; definition: string }>`
    select type, name, sql as definition from live.sqlite_schema
    where name not glob 'sqlite_*' order by type <> 'table'`.execute(tx);
  for (const { type, name, definition } of rows) {
    await sql.raw(definition).execute(tx);
    if (type !== 'table' || LEFT_EMPTY.includes(name)) continue;
    await sql`insert into main.${sql.id(name)} select * from live.${sql.id(name)}`.execute(tx);
  }
}

async function snapshot(file: string, draft: string): Promise<void> {
  await withConnection(draft, DRAFT_PRAGMAS, async (db) => {
    await sql`attach ${file} as live`.execute(db);
    // One transaction sees one moment of the live database, and holds up none of its writes.
    await db.transaction().execute(async (tx) => {
      // A later release may have other tables that must be left out.
      await appliedMigrations(tx);
      await copyTables(tx);
    });
    await sql`detach live`.execute(db);
  });
  await appendChecksum(draft);
}

/** Copies the SQLite database in `file`, which may be in use, to the new file `destination`. */
export async function backUp(file: string, destination: string): Promise<void> {
  if (!existsSync(file)) {
    throw new SetupError(`There is no database at ${file}. Check CLOISTER_DATA_DIR.`);
  }
  function refuseToOverwrite(): void {
    if (existsSync(destination)) throw new SetupError(`${destination} exists. Name a new file.`);
  }
  refuseToOverwrite();
  const unlock = lockDatabaseFile(file, 'shared');
  await writeThroughDraft(destination, (draft) => snapshot(file, draft), refuseToOverwrite).finally(
    unlock,
  );
}
