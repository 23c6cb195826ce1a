import { STATUS_CODES } from 'node:http';
import type { FastifyContextConfig, FastifyReply, FastifyRequest } from 'fastify';
import { z } from 'zod';
import { codeOf } from '../errors/setup-error.js';
import { VaultError, type FieldErrors, type VaultErrorCode } from '../errors/vault-error.js';
import { bodyTooLarge, notJson } from './body.js';

export const PROBLEM_TYPE = 'application/problem+json';

export const problemSchema = z
  .object({
    type: z.string(),
    title: z.string(),
    status: z.int().min(400).max(599),
    detail: z.string().describe('The cause and the fix. It never holds a value.'),
    instance: z.string().describe("The request's id in the vault's log."),
    errors: z.record(z.string(), z.array(z.string())).describe('Messages by the path of a field.'),
  })
  .meta({ id: 'Problem' });

declare module 'fastify' {
  interface FastifyContextConfig {
    /** The route's problems come under this key, to tell them from replies that it passes on. */
    problemKey?: string;
  }
}

export const STATUSES: Record<VaultErrorCode, number> = {
  invalid: 400,
  unauthenticated: 401,
  forbidden: 403,
  not_found: 404,
  conflict: 409,
  too_large: 413,
  unsupported_media_type: 415,
  unprocessable: 422,
  rate_limited: 429,
  destination_timeout: 408,
  destination_failed: 502,
  corrupt: 500,
  unavailable: 503,
};

export const statusOf = ({ code }: VaultError): number => STATUSES[code];

/** Fastify's refusals in our own words, as its messages may quote the request. */
const FRAMEWORK_ERRORS: Partial<Record<string, [VaultErrorCode, string]>> = {
  FST_ERR_CTP_INVALID_CONTENT_LENGTH: ['invalid', 'The body does not match its Content-Length.'],
  FST_ERR_BAD_URL: ['invalid', 'The URL is malformed.'],
  FST_ERR_MAX_PARAM_LENGTH: ['invalid', 'The id in the URL is too long.'],
  ECONNRESET: ['invalid', 'The connection closed before the body had arrived.'],
};

function explain(error: unknown, request: FastifyRequest): VaultError | undefined {
  if (error instanceof VaultError) return error;
  if (codeOf(error) === 'FST_ERR_CTP_BODY_TOO_LARGE') return bodyTooLarge(request);
  if (codeOf(error) === 'FST_ERR_CTP_INVALID_MEDIA_TYPE') return notJson();
  const known = FRAMEWORK_ERRORS[codeOf(error) ?? ''];
  return known && new VaultError(...known);
}

export function problemOf(
  status: number,
  detail: string,
  requestId: string,
  errors: FieldErrors = {},
): z.output<typeof problemSchema> {
  const title = STATUS_CODES[status] ?? 'Error';
  // The request is named by its id, as its URL could hold a value.
  return { type: 'about:blank', title, status, detail, instance: `urn:uuid:${requestId}`, errors };
}

/** Answers with an RFC 9457 problem. An error that we did not word ourselves is only logged. */
export function sendProblem(reply: FastifyReply, error: unknown): void {
  const known = explain(error, reply.request);
  const status = known ? statusOf(known) : 500;
  if (status >= 500) reply.log.error({ err: error }, 'A request failed');
  if (status === 401) reply.header('www-authenticate', 'Bearer');

  const detail =
    known?.message ?? 'The vault failed unexpectedly. Its log has more under this instance.';
  const problem = problemOf(status, detail, reply.request.id, known?.fields);
  if (known?.title) problem.title = known.title;
  const key = (reply.request.routeOptions.config as FastifyContextConfig | undefined)?.problemKey;
  reply
    .code(status)
    .type(PROBLEM_TYPE)
    .send(key ? { [key]: problem } : problem);
}
