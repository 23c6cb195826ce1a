import type { FastifyReply, FastifyRequest } from 'fastify';
import { z } from 'zod';
import { forceSchema, limitRate } from '../../../access/index.js';
import {
  clientOf,
  idParamsSchema,
  NO_CONTENT,
  VaultError,
  type RateLimiter,
  type SendOnce,
  type Server,
} from '../../../platform/index.js';
import type { ActOnce } from '../../http/act-once.js';
import { sendLongList } from '../../http/send-long.js';
import { enrolledUserSchema, invitedUserSchema, signedInSchema, userSchema } from './replies.js';
import { confirmationSchema, enrolmentSchema, userRequestSchema } from './schemas.js';
import { callerOf, type UserSessions } from './sessions.js';
import { inviteeOf, type Users } from './users.js';

interface Needs {
  users: Users;
  sessions: UserSessions;
  sendOnce: SendOnce;
  actOnce: ActOnce;
  limiter: RateLimiter | undefined;
}

const config = { hasOwnKeys: true };

function basicCredentialsOf({ headers }: FastifyRequest): [userId: string, password: string] {
  const encoded = /^Basic +(\S+)$/i.exec(headers.authorization ?? '')?.[1] ?? '';
  // Fortanix's clients send an API key in place of the credentials, as it is.
  if (encoded.startsWith('key_')) return ['', encoded];
  const [userId = '', ...password] = Buffer.from(encoded, 'base64').toString().split(':');
  if (password.length > 0) return [userId, password.join(':')];
  throw new VaultError('unauthenticated', 'Send the user id and password by Basic authentication.');
}

/** The two routes whose credential is not a key. */
export function signInRoutes(server: Server, { users, sessions, actOnce, limiter }: Needs): void {
  const limitedAs = (name: string) => (_: unknown, reply: FastifyReply, done: () => void) => {
    limitRate(limiter, name, reply);
    done();
  };

  server.post(
    '/sys/v1/users/enrol',
    {
      config,
      schema: { body: enrolmentSchema, response: { 200: enrolledUserSchema } },
      onRequest: limitedAs('enrol'),
    },
    async (request, reply) => {
      const { body, ip } = request;
      // Idempotency keys belong to a caller. Only the same code and password replay the reply.
      request.caller = callerOf(inviteeOf(body.enrolment_code));
      try {
        await actOnce(reply, 200, (commit) => users.enrol(body, clientOf(ip), commit));
      } finally {
        // A refusal is a stranger's, whoever its code named.
        Reflect.deleteProperty(request, 'caller');
      }
    },
  );

  server.post(
    '/sys/v1/session/auth',
    { schema: { response: { 200: signedInSchema } }, onRequest: limitedAs('sign_in') },
    (request) => sessions.signIn(...basicCredentialsOf(request), clientOf(request.ip)),
  );
}

export function userRoutes(server: Server, { users, sessions, sendOnce, actOnce }: Needs): void {
  const schema = { params: idParamsSchema, response: { 200: userSchema } };

  server.post(
    '/sys/v1/users',
    { config, schema: { body: userRequestSchema, response: { 201: invitedUserSchema } } },
    ({ caller, body }, reply) => sendOnce(reply, (tx) => users.create(tx, caller, body.name)),
  );

  server.get(
    '/sys/v1/users',
    { schema: { response: { 200: z.array(userSchema) } } },
    async ({ caller }, reply) => sendLongList(reply, await users.list(caller)),
  );

  server.get('/sys/v1/users/:id', { schema }, ({ caller, params }) =>
    users.read(caller, params.id),
  );

  server.delete(
    '/sys/v1/users/:id',
    { config, schema: { ...schema, querystring: forceSchema, response: NO_CONTENT } },
    (request, reply) =>
      sendOnce(
        reply,
        (tx) => users.delete(tx, request.caller, request.params.id, request.query.force),
        204,
      ),
  );

  server.post(
    '/sys/v1/users/confirm_2fa',
    { config, schema: { body: confirmationSchema, response: NO_CONTENT } },
    ({ caller, body }, reply) =>
      actOnce(reply, 204, (commit) => sessions.confirm2fa(caller, body.totp, commit)),
  );
}
