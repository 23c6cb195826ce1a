import { join } from 'node:path';
import { createVault, type Vault, type VaultOptions } from '../app/index.js';
import { readAssets } from '../browser/index.js';
import {
  codeOf,
  openDatabase,
  SetupError,
  type Location,
  type ShutdownTimes,
} from '../platform/index.js';
import { databaseFile, prepareDataFolder } from './data-folder.js';

/** The build puts this folder beside the bundle that this code ends up in. */
export const ASSETS_FOLDER = join(import.meta.dirname, 'assets');

const PROMPT_SHUTDOWN: ShutdownTimes = { drainMs: 0, graceMs: 5_000 };

interface Setup extends Omit<VaultOptions, 'database' | 'assets' | 'fontsFolder'> {
  folder: string;
  postgres?: Omit<Location, 'file'>;
  shutdown?: ShutdownTimes;
}

/** Opens the vault in `folder` for as long as `use` runs, and closes it however that ends. */
export async function withVault(
  { folder, postgres, shutdown = PROMPT_SHUTDOWN, ...options }: Setup,
  use: (vault: Vault) => Promise<void>,
): Promise<void> {
  const assets = await readAssets(ASSETS_FOLDER);
  // On PostgreSQL the vault writes no file, and so runs on a read-only file system.
  if (postgres?.url === undefined) await prepareDataFolder(folder);
  const database = await openDatabase({ ...postgres, file: databaseFile(folder) });
  try {
    for (const warning of database.warnings ?? []) options.logger.warn(warning);
    const fontsFolder = join(folder, 'fonts');
    const vault = await createVault({ ...options, database, assets, fontsFolder });
    await use(vault).finally(() => vault.platform.shutDown(shutdown));
  } finally {
    await database.close();
  }
}

/** Resolves at the first SIGINT or SIGTERM. */
export function stopSignal(): Promise<void> {
  // The listeners stay: under npm, one Ctrl+C arrives twice, and must not cut the shutdown short.
  return new Promise((resolve) => {
    process.on('SIGINT', () => resolve()).on('SIGTERM', () => resolve());
  });
}

/** Makes a rejection handler that explains why `port`, set by `variable`, could not be bound. */
export function explainListenError(port: number, variable: string): (error: unknown) => never {
  return (error) => {
    const code = codeOf(error);
    const fix = `Set ${variable} to another port.`;
    if (code === 'EADDRINUSE') throw new SetupError(`Port ${port} is in use. ${fix}`);
    if (code === 'EACCES') throw new SetupError(`Port ${port} needs more privileges. ${fix}`);
    if (code === 'EADDRNOTAVAIL' || code === 'ENOTFOUND' || code === 'EAI_AGAIN') {
      throw new SetupError(
        `${variable.replace('PORT', 'HOST')} is not an address of this machine.`,
      );
    }
    throw error;
  };
}
