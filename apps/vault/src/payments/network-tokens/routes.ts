import { idParamsSchema, type Server } from '../../platform/index.js';
import type { NetworkTokens } from './network-tokens.js';
import { provisionRequestSchema } from './schemas.js';

export function networkTokenRoutes(server: Server, networkTokens: NetworkTokens): void {
  const byId = { schema: { params: idParamsSchema } };

  const provision = { schema: { body: provisionRequestSchema } };
  server.post('/network-tokens', provision, async ({ caller, body }, reply) =>
    reply.code(201).send(await networkTokens.create(caller, body)),
  );

  server.get('/network-tokens/:id', byId, ({ caller, params }) =>
    networkTokens.read(caller, params.id),
  );

  server.get('/network-tokens/:id/account', byId, ({ caller, params }) =>
    networkTokens.account(caller, params.id),
  );

  server.post('/network-tokens/:id/cryptogram', byId, ({ caller, params }) =>
    networkTokens.cryptogram(caller, params.id),
  );

  for (const transition of ['suspend', 'resume'] as const) {
    server.put(`/network-tokens/:id/${transition}`, byId, ({ caller, params }) =>
      networkTokens.change(caller, params.id, transition),
    );
  }

  server.delete('/network-tokens/:id', byId, async ({ caller, params }, reply) => {
    await networkTokens.delete(caller, params.id);
    return reply.code(204).send();
  });
}
