import { randomUUID } from 'node:crypto';
import Fastify, {
  LogController,
  type FastifyBaseLogger,
  type FastifyInstance,
  type FastifyReply,
  type FastifyRequest,
  type FastifyTypeProvider,
  type RawReplyDefaultExpression,
  type RawRequestDefaultExpression,
  type RawServerDefault,
} from 'fastify';
import type { z } from 'zod';
import { invalidInput, issuesOf } from '../errors/invalid-input.js';
import { VaultError } from '../errors/vault-error.js';
import { MAX_BODY_BYTES, parseJsonBody } from './json-body.js';
import { sendProblem } from './problem.js';

interface ZodTypeProvider extends FastifyTypeProvider {
  validator: this['schema'] extends z.ZodType ? z.output<this['schema']> : unknown;
}

/** A Fastify instance whose routes are validated and typed by their zod schemas. */
export type Server = FastifyInstance<
  RawServerDefault,
  RawRequestDefaultExpression,
  RawReplyDefaultExpression,
  FastifyBaseLogger,
  ZodTypeProvider
>;

/** The frames share this origin, so no reply may run as a document unless its route says so. */
const DEFAULT_HEADERS = {
  'cache-control': 'no-store',
  'content-security-policy': "default-src 'none'; frame-ancestors 'none'; sandbox",
  'x-content-type-options': 'nosniff',
};

/** Logs the route's pattern and never the URL, whose path or query could hold a value or a key. */
function logRequest(request: FastifyRequest, reply: FastifyReply): void {
  const route = `${request.method} ${request.routeOptions.url ?? '(no such route)'}`;
  const duration_ms = Math.round(reply.elapsedTime);
  const level = reply.statusCode < 400 ? 'info' : 'warn';
  request.log[level]({ route, status: reply.statusCode, duration_ms }, 'Request');
}

/** A server with no routes yet: strict JSON in, problems out, and nothing sensitive in its log. */
export function createServer(logger: FastifyBaseLogger, trustedProxies: string[] = []): Server {
  const server = Fastify({
    loggerInstance: logger,
    logController: new LogController({ disableRequestLogging: true }),
    trustProxy: trustedProxies.length > 0 && trustedProxies,
    genReqId: () => randomUUID(),
    bodyLimit: MAX_BODY_BYTES,
    // An alias may have 400 characters, each of them percent-encoded.
    routerOptions: { maxParamLength: 400 * 12 },
    requestTimeout: 30_000,
    // Requests on open connections are served to the end, rather than given a bare 503.
    return503OnClosing: false,
    frameworkErrors: (error, _request, reply) => sendProblem(reply.headers(DEFAULT_HEADERS), error),
  }).withTypeProvider<ZodTypeProvider>();

  server.removeAllContentTypeParsers();
  server.addContentTypeParser(
    ['application/json', 'application/merge-patch+json'],
    { parseAs: 'buffer' },
    (_request: FastifyRequest, bytes: Buffer) => Promise.resolve(bytes).then(parseJsonBody),
  );
  server.setValidatorCompiler<z.ZodType>(({ schema }) => (input) => {
    const result = schema.safeParse(input);
    return result.success
      ? { value: result.data }
      : { error: invalidInput(issuesOf(result.error)) };
  });

  server.addHook('onRequest', (_request, reply, done) => {
    reply.headers(DEFAULT_HEADERS);
    done();
  });
  server.addHook('onResponse', (request, reply, done) => {
    logRequest(request, reply);
    done();
  });

  server.setErrorHandler((error, _request, reply) => sendProblem(reply, error));
  server.setNotFoundHandler((_request, reply) =>
    sendProblem(reply, new VaultError('not_found', 'No route has this method and path.')),
  );
  return server;
}
