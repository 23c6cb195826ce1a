import type { SendOnce, Server } from '../platform/index.js';
import type { Endpoints } from './endpoints.js';
import {
  deliveryListingSchema,
  deliveryParamsSchema,
  endpointParamsSchema,
  endpointRequestSchema,
} from './schemas.js';

export function webhookRoutes(server: Server, endpoints: Endpoints, sendOnce: SendOnce): void {
  const schema = { params: endpointParamsSchema };

  server.post('/webhooks', { schema: { body: endpointRequestSchema } }, ({ caller, body }, reply) =>
    sendOnce(reply, (tx) => endpoints.create(tx, caller, body)),
  );

  server.get('/webhooks', ({ caller }) => endpoints.list(caller));

  server.get('/webhooks/:id', { schema }, ({ caller, params }) =>
    endpoints.read(caller, params.id),
  );

  server.delete('/webhooks/:id', { schema }, ({ caller, params }, reply) =>
    sendOnce(reply, (tx) => endpoints.delete(tx, caller, params.id), 204),
  );

  server.post('/webhooks/:id/enable', { schema }, ({ caller, params }, reply) =>
    sendOnce(reply, (tx) => endpoints.enable(tx, caller, params.id), 200),
  );
  server.get(
    '/webhooks/:id/deliveries',
    { schema: { ...schema, querystring: deliveryListingSchema } },
    ({ caller, params, query }) => endpoints.deliveries(caller, params.id, query),
  );

  server.post(
    '/webhooks/:id/deliveries/:delivery_id/resend',
    { schema: { params: deliveryParamsSchema } },
    ({ caller, params }, reply) =>
      sendOnce(reply, (tx) => endpoints.resend(tx, caller, params.id, params.delivery_id), 200),
  );
}
