import { createAccess } from '../access/compose.js';
import { createCheckPolicy } from '../encryption/approvals/policy/check.js';
import { createGuard } from '../encryption/approvals/policy/guard.js';
import { createAudit } from '../access/audit/audit.js';
import { createBins } from '../tokens/bins/bins.js';
import { createBinStore } from '../tokens/bins/store.js';
import { createCryptoKeys } from '../encryption/customer-keys/compose.js';
import { protectsTokens } from '../encryption/ciphering/queries.js';
import { createOpenIdKeys } from '../encryption/ciphering/token-ids.js';
import { openScripts } from '../browser/scripts/scripts.js';
import { createWriteOnce } from '../platform/idempotency/idempotency.js';
import { createSendOnce } from '../platform/idempotency/send-once.js';
import { createIntents } from '../tokens/intents/intents.js';
import { openKeyring } from '../platform/keyring/keyring.js';
import { createNetworkTokenService } from '../payments/network-tokens/compose.js';
import { NOWHERE } from '../platform/outbound/destinations.js';
import { createOutbound } from '../platform/outbound/outbound.js';
import { createProxies } from '../tokens/proxy/configured/proxies.js';
import { createForward } from '../tokens/proxy/forward.js';
import { createSearch } from '../tokens/search/search.js';
import { createTemplateService } from '../encryption/templates/compose.js';
import { createDerive } from '../tokens/records/derive.js';
import { createTokenStore } from '../tokens/records/store.js';
import { createTerms } from '../tokens/records/terms.js';
import { createTokens } from '../tokens/records/tokens.js';
import { createDispatcher } from '../webhooks/dispatcher.js';
import { createEndpoints } from '../webhooks/endpoints.js';
import { createWebhooks } from '../webhooks/webhooks.js';
import type { VaultOptions } from './options.js';

export type Services = Awaited<ReturnType<typeof createServices>>;

/** Makes every part of the vault, and hands it what it needs. */
// eslint-disable-next-line @typescript-eslint/explicit-module-boundary-types -- It would repeat the list.
export async function createServices(options: VaultOptions) {
  const { database, masterKey, assets, logger, now = Date.now } = options;

  const keyring = await openKeyring(database, masterKey, now);
  const audit = createAudit(database, now);
  const access = createAccess({ database, keyring, audit, now, rateLimit: options.rateLimit });
  const { applications } = access;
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

  return {
    now,
    keyring,
    audit,
    access,
    approvalContext,
    cryptoKeys,
    guard,
    keyUse,
    templates,
    bins,
    tokenContext,
    tokens,
    intents,
    network,
    search,
    outbound,
    dispatcher,
    webhooks,
    endpoints,
    proxies,
    forward,
    sendOnce,
    scripts,
  };
}
