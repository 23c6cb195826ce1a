import { z } from 'zod';
import type { SendOnce, Server } from '../../platform/index.js';
import { authorizationSchema, openedSessionSchema } from './schemas.js';
import type { Sessions } from './sessions.js';

export function sessionRoutes(server: Server, sessions: Sessions, sendOnce: SendOnce): void {
  server.post(
    '/sessions',
    { schema: { response: { 201: openedSessionSchema } } },
    (request, reply) => sendOnce(reply, (tx) => sessions.open(tx, request)),
  );

  server.post(
    '/sessions/authorize',
    {
      schema: {
        body: authorizationSchema,
        response: { 200: z.unknown().meta({ type: 'object', maxProperties: 0 }) },
      },
    },
    (request, reply) => sendOnce(reply, (tx) => sessions.authorize(tx, request, request.body), 200),
  );
}
