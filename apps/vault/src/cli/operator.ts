import type { Vault } from '../app/index.js';
import { createLogger } from '../platform/index.js';
import { withVault } from './lifecycle.js';
import { postgresOf, productionEnvironment, readMasterKey, readSettings } from './settings.js';

/** Runs `task` on the operator's vault, and prints its result, if any, as JSON. */
export async function runAsOperator(task: (vault: Vault) => Promise<unknown>): Promise<void> {
  const settings = readSettings(productionEnvironment);
  const setup = {
    folder: settings.CLOISTER_DATA_DIR,
    postgres: postgresOf(settings),
    masterKey: await readMasterKey(settings),
    logger: createLogger('warn', process.stderr),
  };
  await withVault(setup, async (vault) => {
    const result = await task(vault);
    if (result !== undefined) console.log(JSON.stringify(result, null, 2));
  });
}
