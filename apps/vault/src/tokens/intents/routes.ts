import type { SendOnce, Server } from '../../platform/index.js';
import { idParamsSchema } from '../records/schemas.js';
import type { Intents } from './intents.js';
import { intentRequestSchema } from './schemas.js';

export function intentRoutes(server: Server, intents: Intents, sendOnce: SendOnce): void {
  const byId = { schema: { params: idParamsSchema } };

  server.post('/token-intents', { schema: { body: intentRequestSchema } }, (request, reply) =>
    sendOnce(reply, (tx) => intents.create(tx, request.caller, request.body)),
  );

  server.get('/token-intents/:id', byId, (request) =>
    intents.read(request.caller, request.params.id),
  );

  server.delete('/token-intents/:id', byId, async (request, reply) => {
    await intents.delete(request.caller, request.params.id);
    return reply.code(204).send();
  });
}
