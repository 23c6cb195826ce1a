import { idParamsSchema as params, type SendOnce, type Server } from '../../platform/index.js';
import { sessionPatchSchema, sessionRequestSchema } from './schemas.js';
import type { CheckoutSessions } from './sessions.js';

/** The id of an order may be a long number. */
const config = { holdsData: true };

export function checkoutRoutes(
  server: Server,
  sessions: CheckoutSessions,
  sendOnce: SendOnce,
  publicUrl: string | undefined,
): void {
  server.post(
    '/checkout/sessions',
    { config, schema: { body: sessionRequestSchema } },
    (request, reply) => {
      const url = publicUrl ?? `${request.protocol}://${request.host}`;
      return sendOnce(reply, (tx) => sessions.create(tx, request.caller, request.body, url));
    },
  );

  server.get('/checkout/sessions/:id', { schema: { params } }, (request) =>
    sessions.read(request.caller, request.params.id),
  );

  const patch = { config, schema: { params, body: sessionPatchSchema } };
  server.patch('/checkout/sessions/:id', patch, ({ caller, params: { id }, body }, reply) =>
    sendOnce(reply, (tx) => sessions.update(tx, caller, id, body), 200),
  );
}
