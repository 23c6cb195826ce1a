import type { Server } from '../../platform/index.js';
import type { Logs } from './logs.js';
import { logQuerySchema } from './schemas.js';

export function logRoutes(server: Server, logs: Logs): void {
  server.get('/logs', { schema: { querystring: logQuerySchema } }, (request) =>
    logs.list(request.caller, request.query),
  );

  server.get('/logs/entity-types', (request) => logs.entityTypes(request.caller));
}
