import { apiKeyOf, hashApiKey, limitRate, requireAllowedOrigin } from '../../access/index.js';
import { READABLE_BY_ALL } from '../../browser/index.js';
import {
  idempotencyKeyOf,
  idParamsSchema,
  NO_CONTENT,
  type RateLimiter,
  type Server,
} from '../../platform/index.js';
import { clientPaymentSchema } from '../charges/replies.js';
import { sendAttempt } from '../charges/routes.js';
import type { CheckoutAccess, Shopper } from './access.js';
import type { CheckoutClient } from './client.js';
import { clientSessionSchema } from './replies.js';
import { cardChoiceSchema } from './schemas.js';

declare module 'fastify' {
  interface FastifyRequest {
    /** Set on the checkout's client routes only. */
    shopper: Shopper;
  }
}

/**
 * No cookie opens these routes, so CORS guards nothing here. The vault checks the origin itself,
 * and any page may read why it was refused.
 */
const CORS = { ...READABLE_BY_ALL, 'access-control-expose-headers': 'retry-after' };
const PREFLIGHT = {
  'access-control-allow-methods': 'GET, POST, DELETE',
  'access-control-allow-headers': 'authorization, content-type, idempotency-key',
  'access-control-max-age': '7200',
};

/** Adds the routes that a session's secret opens, to a scope of their own. */
export function checkoutClientRoutes(
  scope: Server,
  client: CheckoutClient,
  access: CheckoutAccess,
  limiter: RateLimiter | undefined,
): void {
  scope.decorateRequest('caller');
  scope.decorateRequest('shopper');
  scope.addHook('onRequest', async (request, reply) => {
    reply.headers(CORS);
    if (request.method === 'OPTIONS') return;
    const secretHash = hashApiKey(apiKeyOf(request));
    request.shopper = await access.bySecret(secretHash);
    request.caller = request.shopper.caller;
    limitRate(limiter, secretHash, reply);
    const { origin } = request.headers;
    if (origin !== undefined) requireAllowedOrigin(request.caller.allowed_origins, origin);
  });

  const response = { 200: clientPaymentSchema };
  const byId = { schema: { params: idParamsSchema, response } };

  scope.options('/checkout/client/*', (_request, reply) =>
    reply.headers(PREFLIGHT).code(204).send(),
  );

  const session = { schema: { response: { 200: clientSessionSchema } } };
  scope.get('/checkout/client/session', session, ({ shopper }) => client.readSession(shopper));

  const choice = {
    schema: { body: cardChoiceSchema, response: { ...response, 201: clientPaymentSchema } },
  };
  scope.post('/checkout/client/payments', choice, async (request, reply) =>
    sendAttempt(reply, await client.pay(request.shopper, request.body, idempotencyKeyOf(request))),
  );

  scope.get('/checkout/client/payments/:id', byId, ({ shopper, params }) =>
    client.readPayment(shopper, params.id),
  );

  scope.post('/checkout/client/payments/:id/cancel', byId, ({ shopper, params }) =>
    client.cancelChallenge(shopper, params.id),
  );

  const removal = { schema: { params: idParamsSchema, response: NO_CONTENT } };
  scope.delete('/checkout/client/saved-cards/:id', removal, async ({ shopper, params }, reply) => {
    await client.deleteSavedCard(shopper, params.id);
    return reply.code(204).send();
  });
}
