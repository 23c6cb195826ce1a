import type { Database, SendOnce, Server, Transaction } from '../../platform/index.js';
import { listPieces, sendLong } from '../http/send-long.js';
import type { CryptoKeys } from './compose.js';
import type { Guard } from './guard.js';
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
  const { method, path, status = 200 } = operation;
  server.route({
    method,
    url: path,
    schema: method === 'DELETE' ? {} : { body: operation.body },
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

  server.get(KEYS, { schema: { querystring: listingSchema } }, async ({ caller, query }, reply) =>
    sendLong(reply, listPieces(await keys.list(caller, query))),
  );
  server.get<{ Params: { kid: string } }>(`${KEYS}/:kid`, ({ caller, params }) =>
    keys.read(caller, params),
  );
  server.post(`${KEYS}/info`, { schema: { body: referenceSchema } }, ({ caller, body }) =>
    keys.read(caller, body),
  );

  server.get(GROUPS, async ({ caller }, reply) =>
    sendLong(reply, listPieces(await groupReader.list(caller))),
  );
  server.get<{ Params: { group_id: string } }>(`${GROUPS}/:group_id`, ({ caller, params }) =>
    groupReader.read(caller, { id: params.group_id }),
  );
}
