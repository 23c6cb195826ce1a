import { createReadStream, createWriteStream, existsSync, renameSync } from 'node:fs';
import { mkdtemp } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { sql } from 'kysely';
import { appliedMigrations } from '../database/migrate.js';
import { withConnection } from '../database/sqlite/connection.js';
import { lockDatabaseFile } from '../database/sqlite/file-lock.js';
import { SetupError } from '../errors/setup-error.js';
import { checkMasterKey } from '../keyring/keyring.js';
import type { MasterKeys } from '../keyring/master-key.js';
import { removeChecksum } from './checksum.js';
import { writeThroughDraft } from './draft.js';

interface RestoreOptions {
  backup: string;
  /** The database to create. */
  file: string;
  masterKey: MasterKeys;
  /** Whether a database that is already there may be moved aside. */
  replace: boolean;
}

/** A log that was left behind would be played into the restored database. */
const filesOf = (file: string) => [file, `${file}-wal`, `${file}-shm`].filter(existsSync);

async function unpack({ backup, masterKey }: RestoreOptions, draft: string): Promise<void> {
  const damaged = new SetupError(
    `${backup} is damaged, or is not a file from "cloister backup". Nothing was changed.`,
  );
  await pipeline(createReadStream(backup), createWriteStream(draft));
  if (!(await removeChecksum(draft))) throw damaged;

  await withConnection(draft, ['query_only = on'], async (db) => {
    const { rows } = await sql<{ integrity_check: string }>`pragma integrity_check`.execute(db);
    if (rows[0]?.integrity_check !== 'ok') throw damaged;
    await appliedMigrations(db);
    await checkMasterKey(db, masterKey);
  });
}

/** Puts a verified backup in place. Gives the folder that an earlier database was moved to. */
export async function restore(options: RestoreOptions): Promise<string | undefined> {
  const { file, replace } = options;
  const unlock = lockDatabaseFile(file, 'exclusive');
  try {
    if (filesOf(file).length > 0 && !replace) {
      throw new SetupError(
        `There is already a database at ${file}. Pass --replace to move it aside, or set CLOISTER_DATA_DIR to another folder.`,
      );
    }
    let aside: string | undefined;
    async function moveAside(): Promise<void> {
      if (filesOf(file).length === 0) return;
      aside = await mkdtemp(join(dirname(file), 'replaced-'));
      for (const path of filesOf(file)) renameSync(path, join(aside, basename(path)));
    }
    await writeThroughDraft(file, (draft) => unpack(options, draft), moveAside);
    return aside;
  } finally {
    unlock();
  }
}
