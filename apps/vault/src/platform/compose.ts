import { join } from 'node:path';
import type { Logger } from 'pino';
import { MINUTE, type Clock } from './clock.js';
import type { Database } from './database/database.js';
import { checkDatabase } from './health/check.js';
import { healthRoutes } from './health/routes.js';
import { createServer, type Server } from './http/server.js';
import { createShutdown, type Shutdown } from './http/shutdown.js';
import { repeatWhileServing } from './http/while-serving.js';
import { createSendOnce, type SendOnce } from './idempotency/send-once.js';
import { openKeyring, REFRESH_MS, type Keyring } from './keyring/keyring.js';
import type { MasterKeys } from './keyring/master-key.js';
import type { Events } from './openapi/document.js';
import { openApiRoutes } from './openapi/routes.js';
import { NOWHERE } from './outbound/destinations.js';
import { createOutbound, type Outbound, type OutboundOptions } from './outbound/outbound.js';
import { createPurge, type Purge } from './retention/purge.js';
import { createThreads, type Threads } from './threads.js';

const BUILT_PROGRAM = join(import.meta.dirname, 'job-thread.js');

export interface PlatformOptions {
  /** Stays the caller's to close, after the server. */
  database: Database;
  masterKey: MasterKeys;
  logger: Logger;
  /** The addresses or ranges whose X-Forwarded-For is believed. */
  trustedProxies?: string[];
  /** Where the vault may connect. Nowhere without it. */
  outbound?: OutboundOptions;
  /** How long audit entries and closed approval requests are kept. For ever without it. */
  retentionMs?: number;
  /** The build of `app/job-thread.ts`, if it is not beside the bundle. */
  threadProgram?: string;
  now?: Clock;
}

export interface Platform {
  /** Not yet listening. Background work runs from when it is ready until it closes. */
  server: Server;
  shutDown: Shutdown['run'];
  database: Database;
  keyring: Keyring;
  outbound: Outbound;
  sendOnce: SendOnce;
  purge: Purge;
  threads: Threads;
  logger: Logger;
  retentionMs: number | undefined;
  now: Clock;
}

export async function composePlatform(
  options: PlatformOptions,
  version: string,
  events: Events,
): Promise<Platform> {
  const { database, logger, retentionMs, now = Date.now } = options;
  const keyring = await openKeyring(database, options.masterKey, now);
  const outbound = createOutbound(options.outbound ?? NOWHERE);
  const sendOnce = createSendOnce(database, keyring, now);
  const threads = createThreads(options.threadProgram ?? BUILT_PROGRAM);

  const server = createServer(logger, options.trustedProxies);
  const shutdown = createShutdown(server);
  openApiRoutes(server, version, events);
  healthRoutes(server, {
    isStopping: shutdown.hasBegun,
    database: () => checkDatabase(database.reader),
    keys: () => keyring.checkUsable(),
  });

  // These hooks run last to first, so the domains above may finish before their way out closes.
  server.addHook('onClose', () => outbound.close());
  server.addHook('onClose', () => threads.close());
  repeatWhileServing(server, () => keyring.refresh(), REFRESH_MS, 'Reading the data keys failed');
  const purge = createPurge(database, now);
  repeatWhileServing(server, () => purge.run(), MINUTE, 'Purging expired data failed');

  return {
    server,
    shutDown: shutdown.run,
    database,
    keyring,
    outbound,
    sendOnce,
    purge,
    threads,
    logger,
    retentionMs,
    now,
  };
}
