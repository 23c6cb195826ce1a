import {
  idParamsSchema as params,
  NO_CONTENT,
  walkedList,
  type SendOnce,
  type Server,
} from '../../../platform/index.js';
import type { Proxies } from './proxies.js';
import {
  createdProxySchema,
  describedProxyPatch,
  proxyListingSchema,
  proxyPatchSchema,
  proxySchema,
  proxySettingsSchema,
} from './schemas.js';

export function configuredProxyRoutes(server: Server, proxies: Proxies, sendOnce: SendOnce): void {
  const one = '/proxies/:id';
  const response = { 200: proxySchema };

  server.post(
    '/proxies',
    { schema: { body: proxySettingsSchema, response: { 201: createdProxySchema } } },
    ({ caller, body }, reply) => sendOnce(reply, (tx) => proxies.create(tx, caller, body)),
  );

  server.get(
    '/proxies',
    {
      schema: {
        querystring: proxyListingSchema,
        response: { 200: walkedList('ProxyList', proxySchema) },
      },
    },
    ({ caller, query }) => proxies.list(caller, query),
  );

  server.get(one, { schema: { params, response } }, (request) =>
    proxies.read(request.caller, request.params.id),
  );

  server.put(one, { schema: { params, body: proxySettingsSchema, response } }, (request, reply) => {
    const { caller, body } = request;
    return sendOnce(reply, (tx) => proxies.replace(tx, caller, request.params.id, body), 200);
  });

  server.patch(
    one,
    {
      schema: {
        params,
        body: proxyPatchSchema,
        describedBody: describedProxyPatch,
        response: NO_CONTENT,
      },
    },
    (request, reply) => {
      const { caller, body } = request;
      return sendOnce(reply, (tx) => proxies.patch(tx, caller, request.params.id, body), 204);
    },
  );

  server.delete(one, { schema: { params, response: NO_CONTENT } }, (request, reply) =>
    sendOnce(reply, (tx) => proxies.delete(tx, request.caller, request.params.id), 204),
  );
}
