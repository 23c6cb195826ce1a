import {
  idParamsSchema,
  NO_CONTENT,
  untyped,
  type Replier,
  type SendOnce,
  type Server,
} from '../../platform/index.js';
import type { NetworkTokens } from './network-tokens.js';
import {
  accountSchema,
  cryptogramSchema,
  networkTokenSchema,
  type NetworkTokenReply,
} from './replies.js';
import { provisionRequestSchema } from './schemas.js';

export function networkTokenRoutes(
  server: Server,
  networkTokens: NetworkTokens,
  sendOnce: SendOnce,
): void {
  /** Each of these calls the provider, so its reply is kept in a write of its own. */
  const once = (
    reply: Replier,
    status: 200 | 201 | 204,
    work: () => Promise<NetworkTokenReply | undefined>,
  ) =>
    sendOnce.inSteps(
      untyped(reply),
      async (write) => {
        const token = await work();
        return write(async (tx) => {
          if (token) await networkTokens.showInReply(tx, token.id);
          return token;
        });
      },
      status,
    );

  const config = { hasOwnKeys: true };
  const byId = <Response>(response: Response) => ({
    config,
    schema: { params: idParamsSchema, response },
  });
  const one = byId({ 200: networkTokenSchema });

  const provision = {
    config,
    schema: { body: provisionRequestSchema, response: { 201: networkTokenSchema } },
  };
  server.post('/network-tokens', provision, ({ caller, body }, reply) =>
    once(reply, 201, () => networkTokens.create(caller, body)),
  );

  server.get('/network-tokens/:id', one, ({ caller, params }) =>
    networkTokens.read(caller, params.id),
  );

  server.get('/network-tokens/:id/account', byId({ 200: accountSchema }), ({ caller, params }) =>
    networkTokens.account(caller, params.id),
  );

  server.post(
    '/network-tokens/:id/cryptogram',
    byId({ 200: cryptogramSchema }),
    ({ caller, params }) => networkTokens.cryptogram(caller, params.id),
  );

  for (const transition of ['suspend', 'resume'] as const) {
    server.put(`/network-tokens/:id/${transition}`, one, ({ caller, params }, reply) =>
      once(reply, 200, () => networkTokens.change(caller, params.id, transition)),
    );
  }

  server.delete('/network-tokens/:id', byId(NO_CONTENT), ({ caller, params }, reply) =>
    once(reply, 204, () => networkTokens.delete(caller, params.id).then(() => undefined)),
  );
}
