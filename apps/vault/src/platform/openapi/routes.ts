import { z } from 'zod';
import type { Server } from '../http/server.js';
import { buildDocument, type Events } from './document.js';
import type { Route } from './operation.js';

/** Fastify adds a HEAD to every GET, which is not worth a line. */
const METHODS = new Set(['GET', 'POST', 'PUT', 'PATCH', 'DELETE']);

/** Serves a description of every route that is registered after this call. */
export function openApiRoutes(server: Server, version: string, events: Events): void {
  const routes: Route[] = [];
  server.addHook('onRoute', function ({ method: methods, url, schema = {}, config }) {
    const needsKey = this.hasRequestDecorator('caller');
    for (const method of [methods].flat().filter((name) => METHODS.has(name))) {
      routes.push({
        method,
        url,
        schema: schema as Route['schema'],
        needsKey,
        problemKey: config?.problemKey,
      });
    }
  });

  let document: string | undefined;
  const schema = { response: { 200: z.unknown().meta({ type: 'object' }) } };
  server.get('/openapi.json', { schema }, (_request, reply) => {
    document ??= JSON.stringify(buildDocument(routes, events, version));
    return reply.type('application/json').header('access-control-allow-origin', '*').send(document);
  });
}
