import type { FastifyRequest } from 'fastify';
import { idParamsSchema as params, type SendOnce, type Server } from '../../platform/index.js';
import { createdSessionSchema, sessionSchema } from './replies.js';
import { sessionPatchSchema, sessionRequestSchema } from './schemas.js';
import type { CheckoutSessions } from './sessions.js';

/** The id of an order may be a long number. */
const config = { holdsData: true };
const response = { 200: sessionSchema };

export function checkoutRoutes(
  server: Server,
  sessions: CheckoutSessions,
  sendOnce: SendOnce,
  publicUrl: string | undefined,
): void {
  const urlOf = ({ protocol, host }: FastifyRequest) => publicUrl ?? `${protocol}://${host}`;

  const creation = {
    config,
    schema: { body: sessionRequestSchema, response: { 201: createdSessionSchema } },
  };
  server.post('/checkout/sessions', creation, (request, reply) =>
    sendOnce(reply, (tx) => sessions.create(tx, request.caller, request.body, urlOf(request))),
  );

  server.get('/checkout/sessions/:id', { schema: { params, response } }, (request) =>
    sessions.read(request.caller, request.params.id),
  );

  const patch = { config, schema: { params, body: sessionPatchSchema, response } };
  server.patch('/checkout/sessions/:id', patch, (request, reply) => {
    const { caller, body } = request;
    return sendOnce(
      reply,
      (tx) => sessions.update(tx, caller, request.params.id, body, urlOf(request)),
      200,
    );
  });
}
