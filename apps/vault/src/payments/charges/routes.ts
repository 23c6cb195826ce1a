import type { FastifyReply } from 'fastify';
import {
  idempotencyKeyOf,
  idParamsSchema,
  type SendOnce,
  type Server,
} from '../../platform/index.js';
import type { Attempt } from './pay-once.js';
import type { Payments } from './payments.js';
import {
  customerSchema,
  paymentListingSchema,
  paymentRequestSchema,
  settlementSchema,
} from './schemas.js';

/** A decline is a payment like any other, and no error. */
export function sendAttempt(
  reply: FastifyReply,
  { payment, isNew }: Attempt<object>,
): FastifyReply {
  return reply.code(isNew ? 201 : 200).send(payment);
}

export function paymentRoutes(server: Server, payments: Payments, sendOnce: SendOnce): void {
  const charge = { config: { holdsData: true }, schema: { body: paymentRequestSchema } };
  server.post('/payments', charge, async (request, reply) =>
    sendAttempt(
      reply,
      await payments.create(request.caller, request.body, idempotencyKeyOf(request)),
    ),
  );

  server.get('/payments/:id', { schema: { params: idParamsSchema } }, ({ caller, params }) =>
    payments.read(caller, params.id),
  );
  server.get('/payments', { schema: { querystring: paymentListingSchema } }, ({ caller, query }) =>
    payments.list(caller, query),
  );

  const settlement = { ...charge, schema: { params: idParamsSchema, body: settlementSchema } };
  server.post('/payments/:id/settle', settlement, ({ caller, params, body }, reply) =>
    sendOnce(reply, payments.settle(caller, params.id, body), 200),
  );

  server.get('/saved-cards', { schema: { querystring: customerSchema } }, ({ caller, query }) =>
    payments.listCards(caller, query.customer_id),
  );
}
