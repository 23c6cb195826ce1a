import { idParamsSchema, NO_CONTENT, type SendOnce, type Server } from '../../platform/index.js';
import type { TokenContext } from '../records/context.js';
import type { Intents } from './intents.js';
import { describedIntentRequest, intentRequestSchema, intentSchema } from './schemas.js';

export function intentRoutes(
  server: Server,
  intents: Intents,
  { sendOnce, newEvaluator }: Pick<TokenContext, 'newEvaluator'> & { sendOnce: SendOnce },
): void {
  const params = idParamsSchema;
  const byId = { schema: { params, response: { 200: intentSchema } } };

  const creation = {
    config: { holdsData: true },
    schema: {
      body: intentRequestSchema,
      describedBody: describedIntentRequest,
      response: { 201: intentSchema },
    },
  };
  server.post('/token-intents', creation, ({ caller, body, headers }, reply) => {
    const evaluator = newEvaluator();
    // The coordinator says so when a text element filled the data.
    const isFreeText = 'cloister-free-text' in headers;
    return sendOnce(reply, (tx) => intents.create({ tx, caller, evaluator }, body, isFreeText));
  });
  server.get('/token-intents/:id', byId, (request) =>
    intents.read(request.caller, request.params.id),
  );

  const removal = { config: { hasOwnKeys: true }, schema: { params, response: NO_CONTENT } };
  server.delete('/token-intents/:id', removal, (request, reply) =>
    sendOnce(reply, (tx) => intents.delete(tx, request.caller, request.params.id), 204),
  );
}
