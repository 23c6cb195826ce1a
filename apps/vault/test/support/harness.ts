import { join } from 'node:path';
import type { InjectOptions } from 'fastify';
import { inject as provided, onTestFinished, vi } from 'vitest';
import { applicationRequestSchema } from '../../src/access/applications/schemas.js';
import { permissionsFor } from '../../src/access/permissions/permissions.js';
import { createVault, type VaultOptions } from '../../src/app/vault.js';
import type { Database } from '../../src/platform/database/database.js';
import { openDatabase } from '../../src/platform/database/open.js';
import * as driver from '../../src/platform/database/sqlite/driver.js';
import type { Tables } from '../../src/platform/database/tables.js';
import { generateMasterKey, parseMasterKey } from '../../src/platform/keyring/master-key.js';
import { createLogger } from '../../src/platform/logger.js';
import { NOWHERE } from '../../src/platform/outbound/destinations.js';
import type { OutboundOptions } from '../../src/platform/outbound/outbound.js';
import type { BinRange } from '../../src/tokens/bins/range.js';
import { createBinStore } from '../../src/tokens/bins/store.js';
import { borrowDatabaseUrl } from './engine.js';
import { ASSETS, SHOP_ORIGIN, temporaryFolder } from './fixtures.js';
import { checkReplies } from './reply-check.js';

type Headers = Record<string, string>;

/** Releasing SQLite's files takes longer than most tests. Only Windows needs it to remove them. */
async function quickly(close: () => Promise<void>): Promise<void> {
  if (process.platform === 'win32') return close();
  const release = vi.spyOn(driver, 'releaseFiles').mockResolvedValue();
  await close().finally(() => release.mockRestore());
}

/** Opens the storage of `folder`, on the engine of the vitest project. */
export async function openTestDatabase(
  folder = temporaryFolder(),
  url?: string,
): Promise<Database> {
  url ??= await borrowDatabaseUrl(folder);
  // Each connection costs PostgreSQL a process, and two are enough to race.
  const database = await openDatabase({ file: join(folder, 'vault.db'), url, poolSize: 2 });
  let closing: Promise<void> | undefined;
  const close = () => (closing ??= database.close());
  onTestFinished(() => quickly(close));
  return { ...database, close };
}

/** Opens a vault with no applications of its own. It stops when the test ends. */
export async function openVault({
  folder = temporaryFolder(),
  masterKey = parseMasterKey(generateMasterKey(), 'test'),
  assets = ASSETS,
  rateLimit = 0,
  trustedProxies = [] as string[],
  simulatedRanges = [] as readonly BinRange[],
  url = undefined as string | undefined,
  outbound = NOWHERE as OutboundOptions,
  processor = undefined as VaultOptions['processor'],
  publicUrl = undefined as string | undefined,
  networkTokens = undefined as VaultOptions['networkTokens'],
  retentionMs = undefined as number | undefined,
  time = Date.parse('2028-01-01T00:00:00Z'),
} = {}) {
  const database = await openTestDatabase(folder, url);
  const log: string[] = [];
  const logger = createLogger('trace', { write: (line) => void log.push(line) });
  const now = () => time;
  const fontsFolder = join(folder, 'fonts');
  const vault = await createVault({
    database,
    masterKey,
    assets,
    fontsFolder,
    logger,
    rateLimit,
    trustedProxies,
    outbound,
    processor,
    publicUrl,
    networkTokens,
    simulatedRanges,
    retentionMs,
    threadProgram: provided('threadProgram'),
    now,
  });

  checkReplies(vault.platform.server);

  async function stop() {
    await vault.platform.server.close();
    await database.close();
  }
  onTestFinished(() => quickly(stop));

  const inject = (options: InjectOptions) => vault.platform.server.inject(options);

  /** Calls the API with `key`. */
  function client(key: string) {
    const send = (options: InjectOptions, headers: Headers = {}) =>
      inject({ ...options, headers: { authorization: `Bearer ${key}`, ...headers } });
    const postText = (url: string, payload: string | Buffer, headers?: Headers) =>
      send({ method: 'POST', url, payload }, { 'content-type': 'application/json', ...headers });
    return {
      key,
      postText,
      post: (url: string, body: unknown, headers?: Headers) =>
        postText(url, JSON.stringify(body), headers),
      put: (url: string, body: unknown) =>
        send(
          { method: 'PUT', url, payload: JSON.stringify(body) },
          { 'content-type': 'application/json' },
        ),
      patch: (url: string, body: unknown, headers?: Headers) =>
        send(
          { method: 'PATCH', url, payload: JSON.stringify(body) },
          { 'content-type': 'application/merge-patch+json', ...headers },
        ),
      get: (url: string) => send({ url }),
      delete: (url: string, headers?: Headers) => send({ method: 'DELETE', url }, headers),
    };
  }

  return {
    storage: { folder, masterKey },
    database,
    server: vault.platform.server,
    shutDown: vault.platform.shutDown,
    purge: vault.platform.purge.run,
    webhooks: vault.webhooks,
    dispatcher: vault.webhooks.dispatcher,
    network: vault.payments.network,
    approvals: vault.encryption.approvals,
    cryptoKeys: vault.encryption.cryptoKeys,
    binStore: createBinStore(database, vault.access.audit, now),
    log,
    now,
    advance: (ms: number) => void (time += ms),
    stop,
    inject,
    client,
    async createApp(request: object) {
      const parsed = applicationRequestSchema.parse({ name: 'Test', ...request });
      return client((await vault.access.applications.createAsOperator(parsed)).key);
    },
    async count(table: keyof Tables) {
      return (await database.reader.selectFrom(table).selectAll().execute()).length;
    },
  };
}

/** Opens a vault with a client for each usual kind of application. */
export async function startVault(options?: Parameters<typeof openVault>[0]) {
  const vault = await openVault(options);
  const permissions = permissionsFor('private');
  return {
    ...vault,
    page: await vault.createApp({
      type: 'public',
      permissions: permissionsFor('public'),
      allowed_origins: [SHOP_ORIGIN],
    }),
    backend: await vault.createApp({ type: 'private', permissions }),
    revealer: await vault.createApp({
      type: 'private',
      rules: [{ priority: 1, container: '/', transform: 'reveal', permissions }],
    }),
    manager: await vault.createApp({
      type: 'management',
      permissions: permissionsFor('management'),
    }),
  };
}
