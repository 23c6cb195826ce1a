import { requireApiKey } from '../../access/callers/authenticate.js';
import type { Access } from '../../access/compose.js';
import type { Server } from '../../platform/http/server.js';
import { repeatWhileServing } from '../../platform/http/while-serving.js';
import type { SendOnce } from '../../platform/idempotency/send-once.js';
import type { PaymentDependencies } from '../charges/context.js';
import { createLedger } from '../charges/ledger.js';
import { createPayments } from '../charges/payments.js';
import { sweep, SWEEP_PAUSE_MS } from '../charges/resolve.js';
import { paymentRoutes } from '../charges/routes.js';
import { createSavedCards } from '../charges/saved-cards.js';
import { checkoutClientRoutes } from './client-routes.js';
import { createCheckoutClient } from './client.js';
import { checkoutRoutes } from './routes.js';
import { createCheckoutSessions } from './sessions.js';
import { createSessionStore } from './store.js';

interface CheckoutOptions extends Omit<PaymentDependencies, 'signatures'> {
  access: Access;
  sendOnce: SendOnce;
  publicUrl: string | undefined;
}

/** Puts checkout and payments together on `server`, for the composition root. */
export function serveCheckout(server: Server, options: CheckoutOptions): void {
  const { access, sendOnce, publicUrl, ...shared } = options;
  const { signatures } = access;
  const dependencies = { ...shared, signatures };
  const ledger = createLedger(shared.database, signatures);
  const context = { ...dependencies, ledger, savedCards: createSavedCards(dependencies) };
  const store = createSessionStore(shared.database, signatures);

  server.register((api: Server, _options, done) => {
    requireApiKey(api, access.authenticate);
    checkoutRoutes(api, createCheckoutSessions(context, store), sendOnce, publicUrl);
    paymentRoutes(api, createPayments(context));
    done();
  });
  server.register((scope: Server, _options, done) => {
    const client = createCheckoutClient(context, store);
    checkoutClientRoutes(scope, client, access.checkout, access.limiter);
    done();
  });
  repeatWhileServing(server, () => sweep(context), SWEEP_PAUSE_MS, 'Resolving payments failed');
}
