import type { Access } from '../access/index.js';
import { inScope, MINUTE, repeatWhileServing, type Platform } from '../platform/index.js';
import type { Webhooks } from '../webhooks/index.js';
import { createBins } from './bins/bins.js';
import type { BinRange } from './bins/range.js';
import { binRoutes, followImports } from './bins/routes.js';
import { createBinStore } from './bins/store.js';
import { createDetokenize } from './detokenize/detokenize.js';
import { detokenizeRoutes } from './detokenize/routes.js';
import { createEvaluator } from './expressions/evaluate.js';
import { createRunner } from './expressions/runner.js';
import { createIntents } from './intents/intents.js';
import { intentRoutes } from './intents/routes.js';
import { createProxies } from './proxy/configured/proxies.js';
import { configuredProxyRoutes } from './proxy/configured/routes.js';
import { createForward, type UseNetworkTokens } from './proxy/forward.js';
import { createSendFromPage } from './proxy/from-page.js';
import { pageProxyRoute } from './proxy/page-route.js';
import { proxyRoutes } from './proxy/routes.js';
import { createAnnounce } from './records/announce.js';
import type { OpenIdKeys, TokenContext } from './records/context.js';
import { createDerive } from './records/derive.js';
import { indexBacklog } from './records/index-backlog.js';
import { createRemoval, type BeforeRemoval } from './records/removal.js';
import { tokenRoutes } from './records/routes.js';
import type { TokenTable } from './records/rows.js';
import { createTokenStore } from './records/store.js';
import { createTerms } from './records/terms.js';
import { createTokens } from './records/tokens.js';
import { searchRoutes } from './search/routes.js';
import { createSearch } from './search/search.js';

export interface TokenOptions {
  /** Test BIN ranges, for the cards that no imported range holds. */
  simulatedRanges?: readonly BinRange[];
}

interface Needs {
  platform: Platform;
  access: Access;
  webhooks: Webhooks;
  openIdKeys: OpenIdKeys;
  onConversion: TokenContext['onConversion'];
  beforeRemoval: BeforeRemoval;
  useNetworkTokens: UseNetworkTokens;
}

export function composeTokens(
  { platform, access, webhooks, openIdKeys, onConversion, beforeRemoval, useNetworkTokens }: Needs,
  { simulatedRanges }: TokenOptions,
): TokenContext {
  const { server, database, keyring, outbound, sendOnce, threads, logger, now } = platform;
  const { applications, audit, authenticate, limiter } = access;
  const terms = createTerms(keyring);
  const newEvaluator = () => createEvaluator(createRunner(threads));
  const bins = createBins({
    store: createBinStore(database, audit, now),
    fallback: simulatedRanges,
    onError: (err) => logger.error({ err }, 'Reading the BIN ranges failed'),
  });
  const announce = createAnnounce(webhooks);

  function storeOf(table: TokenTable) {
    const removal = createRemoval(table, { engine: database.engine, announce, beforeRemoval });
    platform.purge.add((...batch) => removal.purge(...batch));
    return createTokenStore(table, { reader: database.reader, keyring, removal, now });
  }

  const context: TokenContext = {
    database,
    bins,
    tokenStore: storeOf('tokens'),
    intentStore: storeOf('token_intents'),
    terms,
    derive: createDerive(keyring, terms),
    newEvaluator,
    openIdKeys,
    onConversion,
    announce,
    audit,
    now,
  };
  const tokens = createTokens(context);
  const intents = createIntents(context);
  const proxying = { database, audit, applications, outbound };
  const proxies = createProxies({ ...proxying, keyring, now });
  const forward = createForward({ ...proxying, tokens, intents, useNetworkTokens, newEvaluator });

  access.withApiKey((api) => {
    tokenRoutes(api, tokens, { sendOnce, newEvaluator, database });
    searchRoutes(api, createSearch({ database, keyring, terms, tokens, audit, now }));
    binRoutes(api, bins);
    intentRoutes(api, intents, { sendOnce, newEvaluator });
    detokenizeRoutes(api, createDetokenize(tokens, newEvaluator));
    configuredProxyRoutes(api, proxies, sendOnce);
    pageProxyRoute(api, createSendFromPage(proxies, forward, newEvaluator));
  });
  inScope(server, (scope) => proxyRoutes(scope, { authenticate, limiter, proxies, forward }));
  followImports(server, bins);
  repeatWhileServing(server, () => indexBacklog(database), MINUTE, 'Indexing tokens failed');

  return context;
}
