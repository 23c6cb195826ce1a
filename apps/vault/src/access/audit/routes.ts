import { walkedList, type Server } from '../../platform/index.js';
import type { Logs } from './logs.js';
import { entityTypesSchema, logEntrySchema, logQuerySchema } from './schemas.js';

export function logRoutes(server: Server, logs: Logs): void {
  server.get(
    '/logs',
    {
      schema: {
        querystring: logQuerySchema,
        response: { 200: walkedList('LogList', logEntrySchema) },
      },
    },
    (request) => logs.list(request.caller, request.query),
  );

  server.get(
    '/logs/entity-types',
    { schema: { response: { 200: entityTypesSchema } } },
    (request) => logs.entityTypes(request.caller),
  );
}
