import type { Applications } from '../applications/applications.js';
import { applicationRequestSchema } from '../applications/schemas.js';
import { parseInput } from '../errors/invalid-input.js';
import { createLogger } from '../logger.js';
import { withVault } from './lifecycle.js';
import { postgresOf, productionEnvironment, readMasterKey, readSettings } from './settings.js';

/** The options of `cloister apps create`, as typed. */
export interface CreateOptions {
  name: string;
  type: string;
  permission: string[];
  origin?: string[];
  binLength: string;
  reveal?: boolean;
}

async function printResult(task: (applications: Applications) => Promise<unknown>): Promise<void> {
  const settings = readSettings(productionEnvironment);
  const masterKey = await readMasterKey(settings);
  const logger = createLogger('warn', process.stderr);
  await withVault(
    { folder: settings.CLOISTER_DATA_DIR, postgres: postgresOf(settings), masterKey, logger },
    async (vault) => {
      console.log(JSON.stringify(await task(vault.applications), null, 2));
    },
  );
}

/** `cloister apps create`: prints the new application with its key. */
export async function createApp(options: CreateOptions): Promise<void> {
  const { name, type, permission: permissions } = options;
  const revealing = { priority: 1, container: '/', transform: 'reveal', permissions };
  const request = parseInput(applicationRequestSchema, {
    name,
    type,
    ...(options.reveal ? { rules: [revealing] } : { permissions }),
    allowed_origins: options.origin,
    bin_length: Number(options.binLength),
  });
  await printResult((applications) => applications.createAsOperator(request));
}

/** `cloister apps list`: prints every application. Keys cannot be shown again. */
export function listApps(): Promise<void> {
  return printResult((applications) => applications.list());
}
