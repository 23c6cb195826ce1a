import { resolve } from 'node:path';
import { backUp, restore, SetupError } from '../platform/index.js';
import { databaseFile, prepareDataFolder } from './data-folder.js';
import { productionEnvironment, readMasterKey, readSettings } from './settings.js';

function sqliteSettings() {
  const settings = readSettings(productionEnvironment);
  if (settings.DATABASE_URL === undefined) return settings;
  throw new SetupError(
    'DATABASE_URL is set, and this command is for SQLite. Use pg_dump and pg_restore, with --exclude-table-data for security_codes and idempotency_records.',
  );
}

/** Makes a rejection handler that puts a failure of the disk or of SQLite in one line. */
function explainFailure(task: string): (error: unknown) => never {
  return (error) => {
    if (error instanceof SetupError || !(error instanceof Error)) throw error;
    throw new SetupError(`Cannot ${task}: ${error.message}`, { cause: error });
  };
}

/** `cloister backup`: copies the database, whether or not the vault is running. */
export async function backupCommand(path: string): Promise<void> {
  const file = databaseFile(sqliteSettings().CLOISTER_DATA_DIR);
  await backUp(file, resolve(path)).catch(explainFailure(`back up to ${path}`));
  console.log(`Backed up ${file} to ${path}. Restoring it takes the master key.`);
}

/** `cloister restore`: makes a backup the vault's database. */
export async function restoreCommand(
  backup: string,
  { replace = false }: { replace?: boolean },
): Promise<void> {
  const settings = sqliteSettings();
  const masterKey = await readMasterKey(settings);
  await prepareDataFolder(settings.CLOISTER_DATA_DIR);
  const file = databaseFile(settings.CLOISTER_DATA_DIR);
  const aside = await restore({ backup, file, masterKey, replace }).catch(
    explainFailure(`restore ${backup}`),
  );
  console.log(`Restored ${backup} to ${file}.`);
  if (aside) console.log(`The earlier database is in ${aside}. Delete it once all is well.`);
}
