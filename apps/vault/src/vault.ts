import type { Applications } from './applications/applications.js';
import type { Approvals } from './approvals/compose.js';
import { auditRefusals } from './audit/refusal-hook.js';
import { createRefusals } from './audit/refusals.js';
import { addBackgroundWork } from './composition/background.js';
import type { VaultOptions } from './composition/options.js';
import { addRoutes } from './composition/routes.js';
import { createServices, type Services } from './composition/services.js';
import type { Database } from './db/database.js';
import { checkDatabase } from './health/check.js';
import { healthRoutes } from './health/routes.js';
import { createServer, type Server } from './http/server.js';
import { createShutdown, type Shutdown } from './http/shutdown.js';
import { openApiRoutes } from './openapi/routes.js';

export type { VaultOptions };

export interface Vault extends Pick<
  Services,
  'audit' | 'webhooks' | 'dispatcher' | 'network' | 'cryptoKeys' | 'guard'
> {
  /** Not yet listening. Background work runs from when it is ready until it closes. */
  server: Server;
  database: Database;
  shutDown: Shutdown['run'];
  applications: Applications;
  approvals: Approvals;
}

/** The composition root. */
export async function createVault(options: VaultOptions): Promise<Vault> {
  const { database, assets, logger } = options;
  const services = await createServices(options);
  const { access, audit, keyring, now } = services;

  const server = createServer(logger, options.trustedProxies);
  auditRefusals(server, createRefusals(audit, now));
  const shutdown = createShutdown(server);
  openApiRoutes(server, assets.version);
  healthRoutes(server, {
    isStopping: shutdown.hasBegun,
    database: () => checkDatabase(database.reader),
    keys: () => keyring.checkUsable(),
  });
  const approvals = addRoutes(server, services, options);
  addBackgroundWork(server, services, options);

  const { applications } = access;
  return { ...services, server, shutDown: shutdown.run, database, applications, approvals };
}
