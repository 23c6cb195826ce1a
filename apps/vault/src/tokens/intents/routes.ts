import { idParamsSchema, type SendOnce, type Server } from '../../platform/index.js';
import type { TokenContext } from '../records/context.js';
import type { Intents } from './intents.js';
import { intentRequestSchema } from './schemas.js';

export function intentRoutes(
  server: Server,
  intents: Intents,
  { sendOnce, newEvaluator }: Pick<TokenContext, 'newEvaluator'> & { sendOnce: SendOnce },
): void {
  const byId = { schema: { params: idParamsSchema } };

  const creation = { config: { holdsData: true }, schema: { body: intentRequestSchema } };
  server.post('/token-intents', creation, ({ caller, body, headers }, reply) => {
    const evaluator = newEvaluator();
    // The coordinator says so when a text element filled the data.
    const isFreeText = 'cloister-free-text' in headers;
    return sendOnce(reply, (tx) => intents.create({ tx, caller, evaluator }, body, isFreeText));
  });
  server.get('/token-intents/:id', byId, (request) =>
    intents.read(request.caller, request.params.id),
  );

  server.delete('/token-intents/:id', { ...byId, config: { hasOwnKeys: true } }, (request, reply) =>
    sendOnce(reply, (tx) => intents.delete(tx, request.caller, request.params.id), 204),
  );
}
