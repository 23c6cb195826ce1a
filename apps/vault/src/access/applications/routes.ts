import type { SendOnce, Server } from '../../platform/index.js';
import type { Applications } from './applications.js';
import type { ApplicationKeys } from './keys.js';
import {
  applicationParamsSchema as params,
  changesSchema,
  creationSchema,
  filterSchema,
  forceSchema as querystring,
  keyParamsSchema,
  listingSchema,
  rotationSchema,
} from './schemas.js';

function keyRoutes(server: Server, keys: ApplicationKeys, sendOnce: SendOnce): void {
  const all = '/applications/:id/keys';
  const one = `${all}/:key_id`;
  const byId = { schema: { params: keyParamsSchema } };
  const removal = { schema: { ...byId.schema, querystring } };
  const rotation = { schema: { ...removal.schema, body: rotationSchema.nullish() } };

  server.post(all, { schema: { params } }, (request, reply) =>
    sendOnce(reply, (tx) => keys.create(tx, request.caller, request.params.id)),
  );

  server.get(all, { schema: { params, querystring: filterSchema } }, (request) =>
    keys.list(request.caller, request.params.id, request.query),
  );

  server.get(one, byId, (request) => keys.read(request.caller, request.params));

  server.post(`${one}/rotate`, rotation, (request, reply) => {
    const how = request.body ?? { grace_period_seconds: 0 };
    return sendOnce(reply, (tx) =>
      keys.rotate(tx, request.caller, request.params, how, request.query.force),
    );
  });

  server.delete(one, removal, (request, reply) =>
    sendOnce(
      reply,
      (tx) => keys.revoke(tx, request.caller, request.params, request.query.force),
      204,
    ),
  );
}

export function applicationRoutes(
  server: Server,
  applications: Applications,
  sendOnce: SendOnce,
): void {
  const one = '/applications/:id';

  server.post('/applications', { schema: { body: creationSchema } }, (request, reply) =>
    sendOnce(reply, (tx) => applications.create(tx, request.caller, request.body)),
  );

  server.get('/applications', { schema: { querystring: listingSchema } }, (request) =>
    applications.list(request.caller, request.query),
  );

  server.get('/applications/key', (request) => applications.readOwn(request.caller));

  server.get(one, { schema: { params } }, (request) =>
    applications.read(request.caller, request.params.id),
  );

  server.put(one, { schema: { params, querystring, body: changesSchema } }, (request, reply) => {
    const { caller, body } = request;
    return sendOnce(
      reply,
      (tx) => applications.update(tx, caller, request.params.id, body, request.query.force),
      200,
    );
  });

  server.delete(one, { schema: { params, querystring } }, (request, reply) =>
    sendOnce(
      reply,
      (tx) => applications.delete(tx, request.caller, request.params.id, request.query.force),
      204,
    ),
  );

  keyRoutes(server, applications.keys, sendOnce);
}
