import type { Access } from '../access/index.js';
import {
  createOutbound,
  inScope,
  MINUTE,
  NOWHERE,
  repeatWhileServing,
  type Platform,
  type PlatformOptions,
} from '../platform/index.js';
import type { TokenContext } from '../tokens/index.js';
import type { Webhooks } from '../webhooks/index.js';
import { createLedger } from './charges/ledger.js';
import { createPayments, type Payments } from './charges/payments.js';
import { sweepUnreconciled } from './charges/reconcile.js';
import { sweep, SWEEP_PAUSE_MS } from './charges/resolve.js';
import { paymentRoutes } from './charges/routes.js';
import { createSavedCards } from './charges/saved-cards.js';
import { createCheckoutAccess, type CheckoutAccess } from './checkout/access.js';
import { checkoutClientRoutes } from './checkout/client-routes.js';
import { createCheckoutClient } from './checkout/client.js';
import { returnRoutes } from './checkout/return-routes.js';
import { checkoutRoutes } from './checkout/routes.js';
import { createCheckoutSessions } from './checkout/sessions.js';
import { createSessionStore } from './checkout/store.js';
import {
  createNetworkTokenService,
  type NetworkTokenOptions,
  type NetworkTokenService,
} from './network-tokens/compose.js';
import { networkTokenRoutes } from './network-tokens/routes.js';
import type { ProcessorFactory } from './processors/processor.js';

export interface PaymentOptions extends Pick<PlatformOptions, 'outbound' | 'logger'> {
  /** Who charges cards. It is called once, with its way out. No payments without it. */
  processor?: ProcessorFactory;
  /** The origin at which browsers reach the vault. Without it, a backend's request tells. */
  publicUrl?: string;
  /** Where network tokens come from. None is provisioned without it. */
  networkTokens?: NetworkTokenOptions;
}

interface Needs {
  platform: Platform;
  access: Access;
  webhooks: Webhooks;
  tokens: TokenContext;
}

export interface PaymentDomain {
  shoppers: CheckoutAccess;
  payments: Payments;
  network: NetworkTokenService;
}

export function composePayments(
  { platform, access, webhooks, tokens }: Needs,
  options: PaymentOptions,
): PaymentDomain {
  const { server, database, keyring, sendOnce, logger, now } = platform;
  const { signatures } = access;
  // Its own, so that closing it ends a look-up and leaves webhooks to finish.
  const outbound = createOutbound(options.outbound ?? NOWHERE);
  const processor = options.processor?.({ outbound, logger, now });
  const network = createNetworkTokenService({ ...tokens, keyring, webhooks }, options);
  const allowsLoopback = options.outbound?.allowLoopback ?? false;
  const dependencies = {
    ...tokens,
    keyring,
    signatures,
    processor,
    network,
    webhooks,
    logger,
    allowsLoopback,
  };
  const ledger = createLedger(database, signatures);
  const context = { ...dependencies, ledger, savedCards: createSavedCards(dependencies) };
  const store = createSessionStore(database, signatures);
  const payments = createPayments(context);
  const shoppers = createCheckoutAccess(dependencies, access.applications);

  access.withApiKey((api) => {
    checkoutRoutes(api, createCheckoutSessions(context, store), sendOnce, options.publicUrl);
    paymentRoutes(api, payments, sendOnce);
    networkTokenRoutes(api, network.networkTokens, sendOnce);
  });
  inScope(server, (scope) =>
    checkoutClientRoutes(scope, createCheckoutClient(context, store), shoppers, access.limiter),
  );
  inScope(server, (scope) => returnRoutes(scope, context, store, access.limiter));
  repeatWhileServing(server, () => sweep(context), SWEEP_PAUSE_MS, 'Resolving payments failed');
  repeatWhileServing(
    server,
    () => sweepUnreconciled(context),
    SWEEP_PAUSE_MS,
    'Reconciling payments failed',
  );
  repeatWhileServing(server, network.release, MINUTE, 'Releasing network tokens failed');
  // These hooks run last to first, so the calls of those are cut short before they are awaited.
  server.addHook('onClose', () => outbound.close());
  server.addHook('onClose', () => network.close());

  return { shoppers, network, payments };
}
