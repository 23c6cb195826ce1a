import type { FastifyReply } from 'fastify';
import { idempotencyKeyOf, idParamsSchema, type Server } from '../../platform/index.js';
import type { Attempt } from './pay-once.js';
import type { Payments } from './payments.js';
import { paymentRequestSchema } from './schemas.js';

/** A decline is a payment like any other, and no error. */
export function sendAttempt(
  reply: FastifyReply,
  { payment, isNew }: Attempt<object>,
): FastifyReply {
  return reply.code(isNew ? 201 : 200).send(payment);
}

export function paymentRoutes(server: Server, payments: Payments): void {
  const charge = { config: { keepsNumbers: true }, schema: { body: paymentRequestSchema } };
  server.post('/payments', charge, async (request, reply) =>
    sendAttempt(
      reply,
      await payments.create(request.caller, request.body, idempotencyKeyOf(request)),
    ),
  );

  server.get('/payments/:id', { schema: { params: idParamsSchema } }, ({ caller, params }) =>
    payments.read(caller, params.id),
  );
}
