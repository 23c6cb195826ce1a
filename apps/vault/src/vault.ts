import type { Logger } from 'pino';
import { requireApiKey } from './access/authenticate.js';
import { createAccess } from './access/compose.js';
import { permissionRoutes } from './access/routes.js';
import type { Applications } from './applications/applications.js';
import { applicationRoutes } from './applications/routes.js';
import { serveApprovals, type Approvals } from './approvals/compose.js';
import { createCheckPolicy } from './approvals/policy/check.js';
import { createGuard } from './approvals/policy/guard.js';
import { createAudit, type Audit } from './audit/audit.js';
import { createLogs } from './audit/logs.js';
import { auditRefusals } from './audit/refusal-hook.js';
import { createRefusals } from './audit/refusals.js';
import { logRoutes } from './audit/routes.js';
import { createBins } from './bins/bins.js';
import type { BinRange } from './bins/range.js';
import { binRoutes, followImports } from './bins/routes.js';
import { createBinStore } from './bins/store.js';
import { serveCheckout } from './checkout/compose.js';
import { MINUTE, type Clock } from './clock.js';
import { createCryptoKeys, type CryptoKeys } from './crypto-keys/compose.js';
import type { Guard } from './crypto-keys/guard.js';
import { keyRoutes } from './crypto-keys/routes.js';
import { createEncryption } from './crypto-operations/encryption.js';
import { createCryptoOperations } from './crypto-operations/operations.js';
import { protectsTokens } from './crypto-operations/queries.js';
import { encryptionRoutes } from './crypto-operations/routes.js';
import { createOpenIdKeys } from './crypto-operations/token-ids.js';
import type { Database } from './db/database.js';
import { createDetokenize } from './detokenize/detokenize.js';
import { detokenizeRoutes } from './detokenize/routes.js';
import type { Assets } from './frames/assets.js';
import { fontRoutes } from './fonts/routes.js';
import { frameRoutes } from './frames/routes.js';
import { scriptRoutes } from './frames/script-routes.js';
import { openScripts } from './frames/scripts.js';
import { checkDatabase } from './health/check.js';
import { healthRoutes } from './health/routes.js';
import { createServer, type Server } from './http/server.js';
import { createShutdown, type Shutdown } from './http/shutdown.js';
import { repeatWhileServing } from './http/while-serving.js';
import { createWriteOnce } from './idempotency/idempotency.js';
import { createSendOnce } from './idempotency/send-once.js';
import { createIntents } from './intents/intents.js';
import { intentRoutes } from './intents/routes.js';
import { openKeyring, REFRESH_MS } from './keys/keyring.js';
import type { MasterKeys } from './keys/master-key.js';
import {
  createNetworkTokenService,
  type NetworkTokenOptions,
  type NetworkTokenService,
} from './network-tokens/compose.js';
import { networkTokenRoutes } from './network-tokens/routes.js';
import { openApiRoutes } from './openapi/routes.js';
import { NOWHERE } from './outbound/destinations.js';
import { createOutbound, type OutboundOptions } from './outbound/outbound.js';
import type { ProcessorFactory } from './processors/processor.js';
import { createProxies } from './proxy/configured/proxies.js';
import { configuredProxyRoutes } from './proxy/configured/routes.js';
import { createForward } from './proxy/forward.js';
import { proxyRoutes } from './proxy/routes.js';
import { purgeExpired } from './retention/purge.js';
import { repeat } from './retention/schedule.js';
import { searchRoutes } from './search/routes.js';
import { createSearch } from './search/search.js';
import { sessionRoutes } from './sessions/routes.js';
import { createTemplateService } from './templates/compose.js';
import { templateRoutes } from './templates/routes.js';
import { createDerive } from './tokens/derive.js';
import { tokenRoutes } from './tokens/routes.js';
import { createTokenStore } from './tokens/store.js';
import { createTerms } from './tokens/terms.js';
import { createTokens } from './tokens/tokens.js';
import { createDispatcher } from './webhooks/dispatcher.js';
import { createEndpoints } from './webhooks/endpoints.js';
import type { Poller } from './webhooks/poller.js';
import { webhookRoutes } from './webhooks/routes.js';
import { createWebhooks, type Webhooks } from './webhooks/webhooks.js';

export interface VaultOptions {
  /** Stays the caller's to close, after the server. */
  database: Database;
  masterKey: MasterKeys;
  assets: Assets;
  /** Where the operator puts fonts for the fields. It need not exist. */
  fontsFolder: string;
  logger: Logger;
  /** Requests a minute for each public or session key and client. No limit without it. */
  rateLimit?: number;
  /** The addresses or ranges whose X-Forwarded-For is believed. */
  trustedProxies?: string[];
  /** Where the vault may connect. Nowhere without it. */
  outbound?: OutboundOptions;
  /** Who charges cards. It is called once, with the vault's way out. No payments without it. */
  processor?: ProcessorFactory;
  /** The origin at which browsers reach the vault. Without it, a backend's request tells. */
  publicUrl?: string;
  /** Where network tokens come from. None is provisioned without it. */
  networkTokens?: NetworkTokenOptions;
  /** Test BIN ranges, for the cards that no imported range holds. */
  simulatedRanges?: readonly BinRange[];
  now?: Clock;
}

export interface Vault {
  /** Not yet listening. Expired data is purged from when it is ready until it closes. */
  server: Server;
  database: Database;
  shutDown: Shutdown['run'];
  applications: Applications;
  audit: Audit;
  webhooks: Webhooks;
  dispatcher: Poller;
  network: NetworkTokenService;
  cryptoKeys: CryptoKeys;
  guard: Guard;
  approvals: Approvals;
}

/** The composition root: every part of the vault is made here, and handed what it needs. */
export async function createVault(options: VaultOptions): Promise<Vault> {
  const { database, masterKey, assets, fontsFolder, logger, now = Date.now } = options;

  const keyring = await openKeyring(database, masterKey, now);
  const audit = createAudit(database, now);
  const access = createAccess({ database, keyring, audit, now, rateLimit: options.rateLimit });
  const { applications, sessions, authenticate, limiter } = access;
  const isInUse = protectsTokens(now);
  const approvalContext = { database, keyring, audit, lookUp: access.lookUp, now };
  const checkPolicy = createCheckPolicy(approvalContext);
  const cryptoKeys = createCryptoKeys({
    checkPolicy,
    database,
    keyring,
    audit,
    logger,
    now,
    isInUse,
  });
  const guard = createGuard(cryptoKeys.groups);
  const keyUse = { database, keys: cryptoKeys.usableKeys, guard, audit };
  const templates = createTemplateService({ ...access, ...cryptoKeys, database, audit, now });
  const terms = createTerms(keyring);
  const bins = createBins({
    store: createBinStore(database, audit, now),
    fallback: options.simulatedRanges,
    onError: (err) => logger.error({ err }, 'Reading the BIN ranges failed'),
  });
  const tokenContext = {
    database,
    bins,
    tokenStore: createTokenStore('tokens', database.reader, keyring, now),
    intentStore: createTokenStore('token_intents', database.reader, keyring, now),
    derive: createDerive(keyring, terms),
    openIdKeys: createOpenIdKeys(keyUse),
    audit,
    now,
  };
  const tokens = createTokens(tokenContext);
  const intents = createIntents(tokenContext);
  const network = createNetworkTokenService(tokenContext, keyring, options);
  const { networkTokens } = network;
  const search = createSearch({ database, keyring, terms, tokens, audit, now });
  const outbound = createOutbound(options.outbound ?? NOWHERE);
  const dispatcher = createDispatcher({ database, keyring, outbound, logger, now });
  const webhooks = createWebhooks(keyring, dispatcher, now);
  const endpoints = createEndpoints({ database, keyring, audit, outbound, dispatcher, now });
  const proxies = createProxies({ database, keyring, audit, applications, outbound, now });
  const forward = createForward({
    database,
    audit,
    applications,
    tokens,
    intents,
    networkTokens,
    outbound,
  });
  const sendOnce = createSendOnce(createWriteOnce(database, keyring, now));
  const scripts = await openScripts(database, assets, now);

  const server = createServer(logger, options.trustedProxies);
  auditRefusals(server, createRefusals(audit, now));
  const shutdown = createShutdown(server);
  openApiRoutes(server, assets.version);
  healthRoutes(server, {
    isStopping: shutdown.hasBegun,
    database: () => checkDatabase(database.reader),
    keys: () => keyring.checkUsable(),
  });
  frameRoutes(server, access.identify, assets);
  scriptRoutes(server, scripts, assets.checkout);
  fontRoutes(server, fontsFolder);
  followImports(server, bins);
  server.register((api: Server, _options, done) => {
    requireApiKey(api, authenticate);
    permissionRoutes(api);
    sessionRoutes(api, sessions, sendOnce);
    logRoutes(api, createLogs(database.reader, audit, keyring, now));
    applicationRoutes(api, applications, sendOnce);
    tokenRoutes(api, tokens, sendOnce);
    searchRoutes(api, search);
    binRoutes(api, bins);
    intentRoutes(api, intents, sendOnce);
    networkTokenRoutes(api, networkTokens);
    detokenizeRoutes(api, createDetokenize(tokens));
    configuredProxyRoutes(api, proxies, sendOnce);
    webhookRoutes(api, endpoints, sendOnce);
    keyRoutes(api, cryptoKeys, { database, guard, sendOnce });
    encryptionRoutes(api, createEncryption(keyUse));
    templateRoutes(api, templates, { guard, sendOnce });
    done();
  });
  server.register((scope: Server, _options, done) => {
    proxyRoutes(scope, { authenticate, limiter, proxies, forward });
    done();
  });
  serveCheckout(server, {
    ...tokenContext,
    keyring,
    access,
    webhooks,
    processor: options.processor?.({ outbound, logger, now }),
    network,
    publicUrl: options.publicUrl,
    sendOnce,
    logger,
  });
  const approvals = serveApprovals(server, {
    ...approvalContext,
    authenticate,
    webhooks,
    groups: cryptoKeys.groups,
    operations: [
      ...Object.values(cryptoKeys.operations),
      ...createCryptoOperations(cryptoKeys.usableKeys, audit),
      ...templates.operations,
    ],
  });
  server.addHook('onClose', () => outbound.close());
  // These hooks run last to first, so attempts may finish before their way out closes.
  server.addHook('onClose', () => dispatcher.stop());
  repeatWhileServing(server, network.release, MINUTE, 'Releasing network tokens failed');
  server.addHook('onClose', () => network.close());
  repeatWhileServing(server, cryptoKeys.tend, MINUTE, 'Rotating keys failed');
  repeatWhileServing(server, () => keyring.refresh(), REFRESH_MS, 'Reading the data keys failed');

  let stopPurging: (() => Promise<void>) | undefined;
  server.addHook('onReady', (done) => {
    const onError = (err: unknown) => logger.error({ err }, 'Purging expired data failed');
    stopPurging = repeat(() => purgeExpired(database, now), MINUTE, onError);
    dispatcher.start();
    done();
  });
  server.addHook('onClose', async () => stopPurging?.());

  return {
    server,
    shutDown: shutdown.run,
    database,
    applications,
    audit,
    webhooks,
    dispatcher,
    network,
    cryptoKeys,
    guard,
    approvals,
  };
}
