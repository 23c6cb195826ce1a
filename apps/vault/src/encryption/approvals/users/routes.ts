import type { FastifyRequest } from 'fastify';
import { VaultError, type Server } from '../../../platform/index.js';
import {
  confirmationSchema,
  enrolmentSchema,
  idParamsSchema,
  userRequestSchema,
} from './schemas.js';
import type { UserSessions } from './sessions.js';
import type { Users } from './users.js';

function basicCredentialsOf({ headers }: FastifyRequest): [userId: string, password: string] {
  const encoded = /^Basic +(\S+)$/i.exec(headers.authorization ?? '')?.[1] ?? '';
  const [userId = '', ...password] = Buffer.from(encoded, 'base64').toString().split(':');
  if (password.length > 0) return [userId, password.join(':')];
  throw new VaultError('unauthenticated', 'Send the user id and password by Basic authentication.');
}

/** The two routes whose credential is not a key. */
export function signInRoutes(server: Server, users: Users, sessions: UserSessions): void {
  server.post('/sys/v1/users/enrol', { schema: { body: enrolmentSchema } }, ({ body }) =>
    users.enrol(body),
  );

  server.post('/sys/v1/session/auth', (request) => sessions.signIn(...basicCredentialsOf(request)));
}

export function userRoutes(server: Server, users: Users, sessions: UserSessions): void {
  const schema = { params: idParamsSchema };

  server.post(
    '/sys/v1/users',
    { schema: { body: userRequestSchema } },
    async ({ caller, body }, reply) => reply.code(201).send(await users.create(caller, body.name)),
  );

  server.get('/sys/v1/users', ({ caller }) => users.list(caller));

  server.get('/sys/v1/users/:id', { schema }, ({ caller, params }) =>
    users.read(caller, params.id),
  );

  server.delete('/sys/v1/users/:id', { schema }, async ({ caller, params }, reply) => {
    await users.delete(caller, params.id);
    return reply.code(204).send();
  });

  server.post(
    '/sys/v1/users/confirm_2fa',
    { schema: { body: confirmationSchema } },
    async ({ caller, body }, reply) => {
      await sessions.confirm2fa(caller, body.totp);
      return reply.code(204).send();
    },
  );
}
