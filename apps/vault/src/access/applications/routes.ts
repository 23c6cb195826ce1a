import { z } from 'zod';
import { NO_CONTENT, type SendOnce, type Server } from '../../platform/index.js';
import type { Applications } from './applications.js';
import type { ApplicationKeys } from './keys.js';
import { applicationListSchema, applicationSchema, issuedKeySchema, keySchema } from './replies.js';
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
  const issued = { 201: issuedKeySchema };
  const byId = { schema: { params: keyParamsSchema, response: { 200: keySchema } } };
  const removal = { schema: { params: keyParamsSchema, querystring, response: NO_CONTENT } };
  const rotation = {
    schema: { ...removal.schema, body: rotationSchema.nullish(), response: issued },
  };

  server.post(all, { schema: { params, response: issued } }, (request, reply) =>
    sendOnce(reply, (tx) => keys.create(tx, request.caller, request.params.id)),
  );

  server.get(
    all,
    { schema: { params, querystring: filterSchema, response: { 200: z.array(keySchema) } } },
    (request) => keys.list(request.caller, request.params.id, request.query),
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
  const response = { 200: applicationSchema };

  server.post(
    '/applications',
    { schema: { body: creationSchema, response: { 201: applicationSchema } } },
    (request, reply) =>
      sendOnce(reply, (tx) => applications.create(tx, request.caller, request.body)),
  );

  server.get(
    '/applications',
    { schema: { querystring: listingSchema, response: { 200: applicationListSchema } } },
    (request) => applications.list(request.caller, request.query),
  );

  server.get('/applications/key', { schema: { response } }, (request) =>
    applications.readOwn(request.caller),
  );

  server.get(one, { schema: { params, response } }, (request) =>
    applications.read(request.caller, request.params.id),
  );

  server.put(
    one,
    { schema: { params, querystring, body: changesSchema, response } },
    (request, reply) => {
      const { caller, body } = request;
      return sendOnce(
        reply,
        (tx) => applications.update(tx, caller, request.params.id, body, request.query.force),
        200,
      );
    },
  );

  server.delete(one, { schema: { params, querystring, response: NO_CONTENT } }, (request, reply) =>
    sendOnce(
      reply,
      (tx) => applications.delete(tx, request.caller, request.params.id, request.query.force),
      204,
    ),
  );

  keyRoutes(server, applications.keys, sendOnce);
}
