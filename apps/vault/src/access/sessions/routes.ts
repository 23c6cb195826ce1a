import type { SendOnce, Server } from '../../platform/index.js';
import { authorizationSchema } from './schemas.js';
import type { Sessions } from './sessions.js';

export function sessionRoutes(server: Server, sessions: Sessions, sendOnce: SendOnce): void {
  server.post('/sessions', (request, reply) => sendOnce(reply, (tx) => sessions.open(tx, request)));

  server.post('/sessions/authorize', { schema: { body: authorizationSchema } }, (request, reply) =>
    sendOnce(reply, (tx) => sessions.authorize(tx, request, request.body), 200),
  );
}
