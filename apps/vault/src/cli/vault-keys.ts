import { existsSync } from 'node:fs';
import { InvalidArgumentError, type Command } from 'commander';
import { operatorKeyContext } from '../access/index.js';
import {
  destroyDataKey,
  generateMasterKey,
  listDataKeys,
  listKeys,
  openDatabase,
  reencrypt,
  rotateDataKey,
  rotateMasterKey,
  SetupError,
  unwrapAll,
  type KeyContext,
} from '../platform/index.js';
import { databaseFile } from './data-folder.js';
import { postgresOf, productionEnvironment, readMasterKey, readSettings } from './settings.js';

/** Runs `task` on the operator's database, and prints its result as JSON. */
async function run(task: (context: KeyContext) => Promise<unknown>): Promise<void> {
  const settings = readSettings(productionEnvironment);
  const masterKeys = await readMasterKey(settings);
  const location = { ...postgresOf(settings), file: databaseFile(settings.CLOISTER_DATA_DIR) };
  // Success on a new, empty database could lead someone to discard a key that the real one needs.
  const noVault = new SetupError(
    'No vault has used this database. Check CLOISTER_DATA_DIR and DATABASE_URL.',
  );
  if (location.url === undefined && !existsSync(location.file)) throw noVault;

  const database = await openDatabase(location);
  for (const warning of database.warnings ?? []) console.error(`warning: ${warning}`);
  try {
    if (unwrapAll(masterKeys, await listKeys(database.reader)).length === 0) throw noVault;
    const result = await task(operatorKeyContext(database, masterKeys, Date.now));
    console.log(JSON.stringify(result, null, 2));
  } finally {
    await database.close();
  }
}

async function reencryptCommand(context: KeyContext): Promise<unknown> {
  const result = await reencrypt(context);
  if (result.damaged.length > 0) {
    console.error(
      'error: The rows under "damaged" do not decrypt, and keep their keys in use. Put them back from a backup or delete them, and run this again.',
    );
    process.exitCode = 1;
  }
  return result;
}

function parseVersion(text: string): number {
  if (/^[1-9]\d{0,8}$/.test(text)) return Number(text);
  throw new InvalidArgumentError('It must be a version from "cloister data-keys list".');
}

function addDataKeyCommands(parent: Command): void {
  parent
    .command('list')
    .description('list the data keys, and count the rows that each protects')
    .action(() => run(listDataKeys));

  parent
    .command('rotate')
    .description('add a data key, which every vault then seals under')
    .action(() => run(rotateDataKey));

  parent
    .command('reencrypt')
    .description('move every row to the newest data key; if it is stopped, run it again')
    .action(() => run(reencryptCommand));

  parent
    .command('destroy')
    .description('erase a data key that protects no row')
    .argument('<version>', 'which key', parseVersion)
    .action((version: number) =>
      run((context) => destroyDataKey(context, version).then(() => ({ destroyed: version }))),
    );
}

function addMasterKeyCommands(parent: Command): void {
  parent
    .command('generate')
    .description('print a new master key')
    .action(() => console.log(generateMasterKey()));

  parent
    .command('rotate')
    .description('rewrap the keys, from CLOISTER_PREVIOUS_MASTER_KEY to CLOISTER_MASTER_KEY')
    .action(() => run(rotateMasterKey));
}

/** Adds `cloister master-key` and `cloister data-keys`. */
export function addVaultKeyCommands(program: Command): void {
  addMasterKeyCommands(
    program.command('master-key').description("manage the key that wraps the vault's other keys"),
  );
  addDataKeyCommands(
    program.command('data-keys').description('manage the keys that encrypt what the vault stores'),
  );
}
