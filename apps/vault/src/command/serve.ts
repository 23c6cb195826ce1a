import { createLogger } from '../logger.js';
import { explainListenError, stopSignal, withVault } from './lifecycle.js';
import { postgresOf, productionEnvironment, readMasterKey, readSettings } from './settings.js';

/** `cloister serve`: the vault alone, for production. */
export async function serve(): Promise<void> {
  const stopped = stopSignal();
  const settings = readSettings(productionEnvironment);
  const { CLOISTER_DATA_DIR: folder, CLOISTER_HOST: host, CLOISTER_PORT: port } = settings;
  const { CLOISTER_RATE_LIMIT: rateLimit, CLOISTER_TRUSTED_PROXIES: trustedProxies } = settings;
  const masterKey = await readMasterKey(settings);
  const logger = createLogger(settings.CLOISTER_LOG_LEVEL, process.stdout);

  await withVault(
    { folder, postgres: postgresOf(settings), masterKey, logger, rateLimit, trustedProxies },
    async ({ server }) => {
      await server.listen({ host, port }).catch(explainListenError(port, 'CLOISTER_PORT'));
      await stopped;
      logger.info('Stopping');
    },
  );
}
