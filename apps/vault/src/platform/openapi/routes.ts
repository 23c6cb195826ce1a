import type { Server } from '../http/server.js';
import { buildDocument } from './document.js';
import type { Route } from './operation.js';

/** Fastify adds a HEAD to every GET, which is not worth a line. */
const METHODS = new Set(['GET', 'POST', 'PUT', 'PATCH', 'DELETE']);

/** Serves a description of every route that is registered after this call. */
export function openApiRoutes(server: Server, version: string): void {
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
  server.get('/openapi.json', (_request, reply) => {
    document ??= JSON.stringify(buildDocument(routes, version));
    return reply.type('application/json').header('access-control-allow-origin', '*').send(document);
  });
}
