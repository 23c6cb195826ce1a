import { z } from 'zod';
import { chosenIdSchema, type SendOnce, type Server } from '../../platform/index.js';
import { tokenPatchSchema, tokenRequestSchema } from './schemas.js';
import type { Tokens } from './tokens.js';

const params = z.object({ id: chosenIdSchema });
const config = { keepsNumbers: true };

export function tokenRoutes(server: Server, tokens: Tokens, sendOnce: SendOnce): void {
  const byId = { schema: { params } };

  server.post('/tokens', { config, schema: { body: tokenRequestSchema } }, (request, reply) =>
    sendOnce(reply, (tx) => tokens.create(tx, request.caller, request.body)),
  );
  server.post('/tokenize', { config }, (request, reply) =>
    sendOnce(reply, (tx) => tokens.tokenize(tx, request.caller, request.body)),
  );
  server.get('/tokens/:id', byId, (request) => tokens.read(request.caller, request.params.id));

  const patch = { config, schema: { params, body: tokenPatchSchema } };
  server.patch('/tokens/:id', patch, ({ caller, params: { id }, body }, reply) =>
    sendOnce(reply, (tx) => tokens.update(tx, caller, id, body), 200),
  );
  server.delete('/tokens/:id', byId, (request, reply) =>
    sendOnce(reply, (tx) => tokens.delete(tx, request.caller, request.params.id), 204),
  );
}
