import type { FastifyBaseLogger } from 'fastify';
import type { Registry } from 'prom-client';
import { createServer, type Server } from '../http/server.js';

/** A server apart from the vault's, so that publishing the vault never publishes its metrics. */
export function createMetricsServer(registry: Registry, logger: FastifyBaseLogger): Server {
  const server = createServer(logger);
  server.get('/metrics', { logLevel: 'warn' }, async (_request, reply) =>
    reply.type(registry.contentType).send(await registry.metrics()),
  );
  return server;
}
