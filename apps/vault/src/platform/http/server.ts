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
import { stringifyJson } from '../input/json.js';
import { readInput } from '../input/read-input.js';
import { acceptJson, SMALL_BODY_BYTES } from './body.js';
import { MAX_HEADER_BYTES, refuseConnection } from './client-error.js';
import { DEFAULT_HEADERS } from './default-headers.js';
import { sendProblem } from './problem.js';

interface ZodTypeProvider extends FastifyTypeProvider {
  validator: this['schema'] extends z.ZodType ? z.output<this['schema']> : unknown;
  serializer: this['validator'];
}

/** A Fastify instance whose routes are validated and typed by their zod schemas. */
export type Server = FastifyInstance<
  RawServerDefault,
  RawRequestDefaultExpression,
  RawReplyDefaultExpression,
  FastifyBaseLogger,
  ZodTypeProvider
>;

/** The pattern of a request's route. Its URL could hold a value or a key, and is never recorded. */
export const routeOf = (request: FastifyRequest): string =>
  request.routeOptions.url ?? '(no such route)';

function logRequest(request: FastifyRequest, reply: FastifyReply): void {
  const route = `${request.method} ${routeOf(request)}`;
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
    bodyLimit: SMALL_BODY_BYTES,
    // An alias may have 400 characters, each of them percent-encoded.
    routerOptions: { maxParamLength: 400 * 12, ignoreTrailingSlash: true },
    requestTimeout: 30_000,
    // Requests on open connections are served to the end, rather than given a bare 503.
    return503OnClosing: false,
    // Node would refuse a missing Host itself, with an empty reply.
    http: { maxHeaderSize: MAX_HEADER_BYTES, requireHostHeader: false },
    clientErrorHandler: (error, socket) => refuseConnection(logger, error, socket),
    frameworkErrors: (error, _request, reply) => sendProblem(reply.headers(DEFAULT_HEADERS), error),
  }).withTypeProvider<ZodTypeProvider>();

  acceptJson(server);
  server.setReplySerializer(stringifyJson);
  server.setSerializerCompiler(() => stringifyJson);
  server.setValidatorCompiler<z.ZodType>(({ schema }) => (input) => {
    const result = readInput(schema, input);
    return result.success
      ? { value: result.data }
      : { error: invalidInput(issuesOf(result.error)) };
  });

  server.addHook('onRequest', ({ raw, headers }, reply, done) => {
    reply.headers(DEFAULT_HEADERS);
    const lacksHost = headers.host === undefined && raw.httpVersion === '1.1';
    done(lacksHost ? new VaultError('invalid', 'Send a Host header.') : undefined);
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
