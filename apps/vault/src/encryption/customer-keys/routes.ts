import { z } from 'zod';
import {
  NO_CONTENT,
  type Database,
  type SendOnce,
  type Server,
  type Transaction,
} from '../../platform/index.js';
import { groupSchema } from '../groups/group.js';
import { sendLongList } from '../http/send-long.js';
import type { CryptoKeys } from './compose.js';
import type { Guard } from './guard.js';
import { keySchema } from './key.js';
import type { Operation, Params } from './operation.js';
import { GROUPS, KEYS } from './operations.js';
import { listingSchema, referenceSchema } from './schemas.js';

export interface RouteNeeds {
  database: Database;
  guard: Guard;
  sendOnce: SendOnce;
}

export function operationRoute(
  server: Server,
  operation: Operation,
  { database, guard, sendOnce }: RouteNeeds,
): void {
  const { method, path, status = 200, reply: answer } = operation;
  const response: object = answer ? { [status]: answer } : NO_CONTENT;
  server.route({
    method,
    url: path,
    schema: method === 'DELETE' ? { response } : { body: operation.body, response },
    async handler({ caller, params, body }, reply) {
      const work = (tx: Transaction) => operation.run(tx, caller, params as Params, body, guard);
      if (operation.isSecret) return reply.code(status).send(await database.write(work));
      return sendOnce(reply, work, status);
    },
    async onSend({ log }, { statusCode }) {
      if (!operation.erases || statusCode !== status) return;
      // The change is committed, and the next purge scrubs again.
      await database.scrub().catch((err: unknown) => log.error({ err }, 'Scrubbing failed'));
    },
  });
}

export function keyRoutes(server: Server, service: CryptoKeys, dependencies: RouteNeeds): void {
  const { keys, groupReader, operations } = service;
  for (const operation of Object.values(operations)) {
    operationRoute(server, operation, dependencies);
  }

  server.get(
    KEYS,
    { schema: { querystring: listingSchema, response: { 200: z.array(keySchema) } } },
    async ({ caller, query }, reply) => sendLongList(reply, await keys.list(caller, query)),
  );
  const key = { 200: keySchema };
  server.get(
    `${KEYS}/:kid`,
    { schema: { params: z.object({ kid: z.string() }), response: key } },
    ({ caller, params }) => keys.read(caller, params),
  );
  server.post(
    `${KEYS}/info`,
    { schema: { body: referenceSchema, response: key } },
    ({ caller, body }) => keys.read(caller, body),
  );

  server.get(
    GROUPS,
    { schema: { response: { 200: z.array(groupSchema) } } },
    async ({ caller }, reply) => sendLongList(reply, await groupReader.list(caller)),
  );
  const group = { params: z.object({ group_id: z.string() }), response: { 200: groupSchema } };
  server.get(`${GROUPS}/:group_id`, { schema: group }, ({ caller, params }) =>
    groupReader.read(caller, { id: params.group_id }),
  );
}
