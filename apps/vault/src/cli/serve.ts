import type { Logger } from 'pino';
import { providerOf } from '../payments/index.js';
import {
  collectMetrics,
  createLogger,
  createMetricsServer,
  DAY,
  outboundOf,
  type Server,
} from '../platform/index.js';
import { explainListenError, stopSignal, withVault } from './lifecycle.js';
import { openServeLog } from './serve-log.js';
import {
  postgresOf,
  productionEnvironment,
  readMasterKey,
  readProcessor,
  readSettings,
  type ProductionSettings,
} from './settings.js';

/** Serves the metrics of `server` until it closes, if the operator gave them a port. */
async function serveMetrics(server: Server, settings: ProductionSettings, logger: Logger) {
  const { CLOISTER_METRICS_HOST: host, CLOISTER_METRICS_PORT: port } = settings;
  if (port === undefined) return;
  const metrics = createMetricsServer(await collectMetrics(server), logger);
  server.addHook('onClose', () => {
    metrics.server.closeAllConnections();
    return metrics.close();
  });
  await metrics
    .listen({ host, port, listenTextResolver: (address) => `Metrics are at ${address}/metrics` })
    .catch(explainListenError(port, 'CLOISTER_METRICS_PORT'));
}

/** `cloister serve`: the vault alone, for production. */
export async function serve(): Promise<void> {
  const stopped = stopSignal();
  const settings = readSettings(productionEnvironment);
  const { CLOISTER_DATA_DIR: folder, CLOISTER_HOST: host, CLOISTER_PORT: port } = settings;
  const { CLOISTER_RATE_LIMIT: rateLimit, CLOISTER_TRUSTED_PROXIES: trustedProxies } = settings;
  const outbound = outboundOf(settings, false);
  const processor = readProcessor(outbound);
  const networkTokens = providerOf(settings, 'serve');
  const publicUrl = settings.CLOISTER_PUBLIC_URL;
  const masterKey = await readMasterKey(settings);
  const logger = createLogger(settings.CLOISTER_LOG_LEVEL, openServeLog());
  const shutdown = {
    drainMs: settings.CLOISTER_DRAIN_SECONDS * 1000,
    graceMs: settings.CLOISTER_GRACE_SECONDS * 1000,
  };

  const retentionMs = settings.CLOISTER_RETENTION_DAYS && settings.CLOISTER_RETENTION_DAYS * DAY;
  const postgres = postgresOf(settings);
  const setup = { folder, postgres, masterKey, logger, shutdown, rateLimit, trustedProxies };
  await withVault(
    { ...setup, outbound, processor, networkTokens, publicUrl, retentionMs },
    async ({ platform: { server } }) => {
      await serveMetrics(server, settings, logger);
      await server.listen({ host, port }).catch(explainListenError(port, 'CLOISTER_PORT'));
      await stopped;
      logger.info('Stopping');
    },
  );
}
