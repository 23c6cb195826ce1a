import type { SendOnce, Server } from '../../platform/index.js';
import { idParamsSchema, tokenPatchSchema, tokenRequestSchema } from './schemas.js';
import type { Tokens } from './tokens.js';

export function tokenRoutes(server: Server, tokens: Tokens, sendOnce: SendOnce): void {
  const byId = { schema: { params: idParamsSchema } };

  server.post('/tokens', { schema: { body: tokenRequestSchema } }, (request, reply) =>
    sendOnce(reply, (tx) => tokens.create(tx, request.caller, request.body)),
  );

  server.post('/tokenize', (request, reply) =>
    sendOnce(reply, (tx) => tokens.tokenize(tx, request.caller, request.body)),
  );

  server.get('/tokens/:id', byId, (request) => tokens.read(request.caller, request.params.id));

  const patch = { schema: { params: idParamsSchema, body: tokenPatchSchema } };
  server.patch('/tokens/:id', patch, ({ caller, params, body }, reply) =>
    sendOnce(reply, (tx) => tokens.update(tx, caller, params.id, body), 200),
  );

  server.delete('/tokens/:id', byId, async (request, reply) => {
    await tokens.delete(request.caller, request.params.id);
    return reply.code(204).send();
  });
}
