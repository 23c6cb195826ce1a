import type { FastifyRequest } from 'fastify';
import { z } from 'zod';
import {
  idParamsSchema,
  NO_CONTENT,
  problemOf,
  STATUSES,
  type SendOnce,
  type Server,
} from '../../../platform/index.js';
import type { ActOnce } from '../../http/act-once.js';
import { sendLongList } from '../../http/send-long.js';
import { requestSchema, resultSchema } from './replies.js';
import type { Participant } from './request.js';
import type { Requests } from './requests.js';
import type { Review } from './review.js';
import { denialSchema, requestListingSchema, proofSchema, submissionSchema } from './schemas.js';

export const REQUESTS_PATH = '/sys/v1/approval_requests';

interface Needs {
  requests: Requests;
  review: Review;
  sendOnce: SendOnce;
  actOnce: ActOnce;
}

const who = ({ caller, keyHash }: FastifyRequest): Participant => ({
  caller,
  keyHash: caller.type === 'user' ? undefined : keyHash,
});

export function requestRoutes(server: Server, needs: Needs): void {
  const { requests, review, sendOnce, actOnce } = needs;
  const one = `${REQUESTS_PATH}/:id`;
  const schema = { params: idParamsSchema, response: { 200: requestSchema } };
  const config = { hasOwnKeys: true };

  server.post(
    REQUESTS_PATH,
    { config, schema: { body: submissionSchema, response: { 201: requestSchema } } },
    (request, reply) =>
      actOnce(reply, 201, (commit) => requests.submit(who(request), request.body, commit)),
  );

  server.get(
    REQUESTS_PATH,
    { schema: { querystring: requestListingSchema, response: { 200: z.array(requestSchema) } } },
    async (request, reply) => sendLongList(reply, await requests.list(who(request), request.query)),
  );

  server.get(one, { schema }, (request) => requests.read(who(request), request.params.id));

  server.delete(one, { config, schema: { ...schema, response: NO_CONTENT } }, (request, reply) =>
    sendOnce(reply, (tx) => review.withdraw(tx, who(request), request.params.id), 204),
  );

  server.post(
    `${one}/approve`,
    { config, schema: { ...schema, body: proofSchema } },
    (request, reply) =>
      actOnce(reply, 200, (commit) =>
        review.approve(who(request), request.params.id, request.body ?? {}, commit),
      ),
  );

  server.post(
    `${one}/deny`,
    { config, schema: { ...schema, body: denialSchema } },
    (request, reply) => {
      const reason = request.body?.reason ?? undefined;
      return sendOnce(reply, (tx) => review.deny(tx, who(request), request.params.id, reason), 200);
    },
  );

  server.post(
    `${one}/result`,
    { schema: { ...schema, response: { 200: resultSchema } } },
    async (request) => {
      const outcome = await requests.result(who(request), request.params.id);
      if (!('failure' in outcome)) return outcome;
      const { code, message, fields } = outcome.failure;
      return {
        status: STATUSES[code],
        body: problemOf(STATUSES[code], message, request.id, fields),
      };
    },
  );
}
