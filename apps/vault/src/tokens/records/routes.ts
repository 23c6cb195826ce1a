import { z } from 'zod';
import { authorize } from '../../access/index.js';
import {
  anyJson,
  chosenIdSchema,
  NO_CONTENT,
  untyped,
  type Replier,
  type SendOnce,
  type Server,
} from '../../platform/index.js';
import type { TokenContext } from './context.js';
import { indexBacklog } from './index-backlog.js';
import { tokenSchema } from './replies.js';
import { describedTokenRequest, tokenPatchSchema, tokenRequestSchema } from './schemas.js';
import { batchOf, batchOfOne, type Batch } from './tokenize.js';
import type { Tokens } from './tokens.js';

const params = z.object({ id: chosenIdSchema });
const config = { holdsData: true };

/** Against a rate limit, this many tokens weigh as much as one more request. */
const TOKENS_PER_REQUEST = 25;

type Needs = Pick<TokenContext, 'database' | 'newEvaluator'> & { sendOnce: SendOnce };

export function tokenRoutes(server: Server, tokens: Tokens, needs: Needs): void {
  const { database, newEvaluator, sendOnce } = needs;
  const response = { 200: tokenSchema };

  const sendBatch = (reply: Replier, read: () => Batch) =>
    sendOnce.inSteps(untyped(reply), async (write) => {
      const { caller, weigh, log } = untyped(reply).request;
      authorize(caller, 'token:create');
      const batch = read();
      weigh?.(Math.floor(batch.size / TOKENS_PER_REQUEST));
      const json = await write(await tokens.prepareBatch(caller, batch));
      // The tokens are stored, and the vault's next round indexes them.
      await indexBacklog(database).catch((err: unknown) => log.error({ err }, 'Indexing failed'));
      return json;
    });

  const creation = {
    config,
    schema: {
      body: tokenRequestSchema,
      describedBody: describedTokenRequest,
      response: { 201: tokenSchema },
    },
  };
  server.post('/tokens', creation, ({ caller, body, hasLargeBody }, reply) => {
    if (hasLargeBody) return sendBatch(reply, () => batchOfOne(body));
    const evaluator = newEvaluator();
    return sendOnce(reply, (tx) => tokens.create({ tx, caller, evaluator }, body));
  });
  const batch = { config, schema: { describedBody: anyJson, response: { 201: anyJson } } };
  server.post('/tokenize', batch, ({ body }, reply) => sendBatch(reply, () => batchOf(body)));

  server.get('/tokens/:id', { schema: { params, response } }, (request) =>
    tokens.read(request.caller, request.params.id),
  );

  const patch = { config, schema: { params, body: tokenPatchSchema, response } };
  server.patch('/tokens/:id', patch, ({ caller, params: { id }, body }, reply) => {
    const evaluator = newEvaluator();
    return sendOnce(reply, (tx) => tokens.update({ tx, caller, evaluator }, id, body), 200);
  });

  const removal = { config: { hasOwnKeys: true }, schema: { params, response: NO_CONTENT } };
  server.delete('/tokens/:id', removal, (request, reply) =>
    sendOnce(reply, (tx) => tokens.delete(tx, request.caller, request.params.id), 204),
  );
}
