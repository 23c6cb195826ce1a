import type { FastifyReply, FastifyRequest } from 'fastify';
import type { Transaction } from '../database/database.js';
import { invalidInput } from '../errors/invalid-input.js';
import { stringifyJson } from '../input/json.js';
import type { Attempt, WriteOnce } from './idempotency.js';

const MAX_KEY_LENGTH = 255;

/** Runs `work` once for each idempotency key, and answers with its result once that is on disk. */
export type SendOnce = (
  reply: FastifyReply,
  work: (tx: Transaction) => Promise<unknown>,
  status?: 200 | 201 | 204,
) => Promise<FastifyReply>;

export function idempotencyKeyOf({ headers }: FastifyRequest): string | undefined {
  const key = headers['bt-idempotency-key'] ?? headers['idempotency-key'];
  if (key === undefined) return undefined;
  if (typeof key !== 'string' || key === '' || key.length > MAX_KEY_LENGTH) {
    const message = `Must be 1 to ${MAX_KEY_LENGTH} characters.`;
    throw invalidInput([{ path: ['Idempotency-Key'], message }]);
  }
  return key;
}

function attemptOf(request: FastifyRequest): Attempt | undefined {
  const { caller, method, routeOptions, params, body } = request;
  const key = idempotencyKeyOf(request);
  if (key === undefined) return undefined;
  const description = stringifyJson([method, routeOptions.url, params, body]);
  return { applicationId: caller.id, key, request: description };
}

export function createSendOnce(writeOnce: WriteOnce): SendOnce {
  return async (reply, work, status = 201) => {
    const attempt = attemptOf(reply.request);
    const json = await writeOnce(attempt, async (tx) => stringifyJson((await work(tx)) ?? {}));
    return reply
      .code(status)
      .type('application/json')
      .send(status === 204 ? undefined : json);
  };
}
