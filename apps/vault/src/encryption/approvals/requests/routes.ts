import type { FastifyRequest } from 'fastify';
import { problemOf, STATUSES, type Server } from '../../../platform/index.js';
import { idParamsSchema } from '../users/schemas.js';
import type { Participant } from './request.js';
import type { Requests } from './requests.js';
import type { Review } from './review.js';
import { denialSchema, requestListingSchema, proofSchema, submissionSchema } from './schemas.js';

export const REQUESTS_PATH = '/sys/v1/approval_requests';

const who = ({ caller, keyHash }: FastifyRequest): Participant => ({
  caller,
  keyHash: caller.type === 'user' ? undefined : keyHash,
});

export function requestRoutes(server: Server, requests: Requests, review: Review): void {
  const one = `${REQUESTS_PATH}/:id`;
  const schema = { params: idParamsSchema };

  server.post(REQUESTS_PATH, { schema: { body: submissionSchema } }, async (request, reply) =>
    reply.code(201).send(await requests.submit(who(request), request.body)),
  );

  server.get(REQUESTS_PATH, { schema: { querystring: requestListingSchema } }, (request) =>
    requests.list(who(request), request.query),
  );

  server.get(one, { schema }, (request) => requests.read(who(request), request.params.id));

  server.delete(one, { schema }, async (request, reply) => {
    await review.withdraw(who(request), request.params.id);
    return reply.code(204).send();
  });

  server.post(`${one}/approve`, { schema: { ...schema, body: proofSchema } }, (request) =>
    review.approve(who(request), request.params.id, request.body ?? {}),
  );

  server.post(`${one}/deny`, { schema: { ...schema, body: denialSchema } }, (request) =>
    review.deny(who(request), request.params.id, request.body?.reason ?? undefined),
  );

  server.post(`${one}/result`, { schema }, async (request) => {
    const outcome = await requests.result(who(request), request.params.id);
    if (!('failure' in outcome)) return outcome;
    const { code, message, fields } = outcome.failure;
    return { status: STATUSES[code], body: problemOf(STATUSES[code], message, request.id, fields) };
  });
}
