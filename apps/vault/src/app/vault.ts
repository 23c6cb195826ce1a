import type { Applications } from '../access/applications/applications.js';
import type { Approvals } from '../encryption/approvals/compose.js';
import { auditRefusals } from '../access/audit/refusal-hook.js';
import { createRefusals } from '../access/audit/refusals.js';
import { addBackgroundWork } from './background.js';
import type { VaultOptions } from './options.js';
import { addRoutes } from './routes.js';
import { createServices, type Services } from './services.js';
import type { Database } from '../platform/database/database.js';
import { checkDatabase } from '../platform/health/check.js';
import { healthRoutes } from '../platform/health/routes.js';
import { createServer, type Server } from '../platform/http/server.js';
import { createShutdown, type Shutdown } from '../platform/http/shutdown.js';
import { openApiRoutes } from '../platform/openapi/routes.js';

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
