import type { FastifyReply, FastifyRequest } from 'fastify';
import { NO_CONTENT, type SendOnce, type Server } from '../platform/index.js';
import type { Endpoints } from './endpoints.js';
import {
  createdWebhookSchema,
  webhookDeliveryListSchema,
  webhookDeliverySchema,
  webhookListSchema,
  webhookPingSchema,
  webhookSchema,
} from './replies.js';
import {
  deliveryListingSchema,
  deliveryParamsSchema,
  endpointParamsSchema,
  endpointPatchSchema,
  endpointRequestSchema,
  type EndpointPatch,
} from './schemas.js';
import { untilHonoured } from './subscriptions.js';

/** Holds back the reply to a subscription, and its replays, until no later change can be missed. */
async function onSend({ body }: FastifyRequest, { statusCode }: FastifyReply): Promise<void> {
  if (statusCode < 300) await untilHonoured((body as EndpointPatch).events ?? []);
}

export function webhookRoutes(server: Server, endpoints: Endpoints, sendOnce: SendOnce): void {
  const schema = { params: endpointParamsSchema, response: { 200: webhookSchema } };

  const creation = {
    schema: { body: endpointRequestSchema, response: { 201: createdWebhookSchema } },
    onSend,
  };
  server.post('/webhooks', creation, ({ caller, body }, reply) =>
    sendOnce(reply, (tx) => endpoints.create(tx, caller, body)),
  );

  server.get('/webhooks', { schema: { response: { 200: webhookListSchema } } }, ({ caller }) =>
    endpoints.list(caller),
  );

  server.get('/webhooks/:id', { schema }, ({ caller, params }) =>
    endpoints.read(caller, params.id),
  );

  const patch = { schema: { ...schema, body: endpointPatchSchema }, onSend };
  server.patch('/webhooks/:id', patch, ({ caller, params, body }, reply) =>
    sendOnce(reply, (tx) => endpoints.update(tx, caller, params.id, body), 200),
  );

  server.post(
    '/webhooks/:id/ping',
    { schema: { ...schema, response: { 200: webhookPingSchema } } },
    ({ caller, params }, reply) =>
      sendOnce.inSteps(
        reply,
        async (write) => {
          const ping = await endpoints.ping(caller, params.id);
          return write(() => Promise.resolve(ping));
        },
        200,
      ),
  );

  server.delete(
    '/webhooks/:id',
    { schema: { ...schema, response: NO_CONTENT } },
    ({ caller, params }, reply) =>
      sendOnce(reply, (tx) => endpoints.delete(tx, caller, params.id), 204),
  );

  server.post('/webhooks/:id/enable', { schema }, ({ caller, params }, reply) =>
    sendOnce(reply, (tx) => endpoints.enable(tx, caller, params.id), 200),
  );
  server.get(
    '/webhooks/:id/deliveries',
    {
      schema: {
        ...schema,
        querystring: deliveryListingSchema,
        response: { 200: webhookDeliveryListSchema },
      },
    },
    ({ caller, params, query }) => endpoints.deliveries(caller, params.id, query),
  );

  server.post(
    '/webhooks/:id/deliveries/:delivery_id/resend',
    { schema: { params: deliveryParamsSchema, response: { 200: webhookDeliverySchema } } },
    ({ caller, params }, reply) =>
      sendOnce(reply, (tx) => endpoints.resend(tx, caller, params.id, params.delivery_id), 200),
  );
}
