import { idParamsSchema as params, type SendOnce, type Server } from '../../../platform/index.js';
import type { Proxies } from './proxies.js';
import { proxyListingSchema, proxyPatchSchema, proxySettingsSchema } from './schemas.js';

export function configuredProxyRoutes(server: Server, proxies: Proxies, sendOnce: SendOnce): void {
  const one = '/proxies/:id';

  server.post('/proxies', { schema: { body: proxySettingsSchema } }, ({ caller, body }, reply) =>
    sendOnce(reply, (tx) => proxies.create(tx, caller, body)),
  );

  server.get('/proxies', { schema: { querystring: proxyListingSchema } }, ({ caller, query }) =>
    proxies.list(caller, query),
  );

  server.get(one, { schema: { params } }, (request) =>
    proxies.read(request.caller, request.params.id),
  );

  server.put(one, { schema: { params, body: proxySettingsSchema } }, (request, reply) => {
    const { caller, body } = request;
    return sendOnce(reply, (tx) => proxies.replace(tx, caller, request.params.id, body), 200);
  });

  server.patch(one, { schema: { params, body: proxyPatchSchema } }, (request, reply) => {
    const { caller, body } = request;
    return sendOnce(reply, (tx) => proxies.patch(tx, caller, request.params.id, body), 204);
  });

  server.delete(one, { schema: { params } }, (request, reply) =>
    sendOnce(reply, (tx) => proxies.delete(tx, request.caller, request.params.id), 204),
  );
}
