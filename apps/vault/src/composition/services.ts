import { createAccess } from '../access/compose.js';
import { createCheckPolicy } from '../approvals/policy/check.js';
import { createGuard } from '../approvals/policy/guard.js';
import { createAudit } from '../audit/audit.js';
import { createBins } from '../bins/bins.js';
import { createBinStore } from '../bins/store.js';
import { createCryptoKeys } from '../crypto-keys/compose.js';
import { protectsTokens } from '../crypto-operations/queries.js';
import { createOpenIdKeys } from '../crypto-operations/token-ids.js';
import { openScripts } from '../frames/scripts.js';
import { createWriteOnce } from '../idempotency/idempotency.js';
import { createSendOnce } from '../idempotency/send-once.js';
import { createIntents } from '../intents/intents.js';
import { openKeyring } from '../keys/keyring.js';
import { createNetworkTokenService } from '../network-tokens/compose.js';
import { NOWHERE } from '../outbound/destinations.js';
import { createOutbound } from '../outbound/outbound.js';
import { createProxies } from '../proxy/configured/proxies.js';
import { createForward } from '../proxy/forward.js';
import { createSearch } from '../search/search.js';
import { createTemplateService } from '../templates/compose.js';
import { createDerive } from '../tokens/derive.js';
import { createTokenStore } from '../tokens/store.js';
import { createTerms } from '../tokens/terms.js';
import { createTokens } from '../tokens/tokens.js';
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
