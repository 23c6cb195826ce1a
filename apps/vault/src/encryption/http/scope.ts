import type { FastifyRequest } from 'fastify';
import { parseJsonBody, readBytes, type Server } from '../../platform/index.js';
import { requireFewValues } from './sizes.js';

const JSON_TYPES = ['application/json', 'application/merge-patch+json'];

/** What holds for every route of this domain that takes a key. Call it before they are added. */
export function prepareScope(scope: Server): void {
  scope.addHook('onRoute', (route) => {
    route.config = { ...route.config, takesBasicAuth: true };
  });
  scope.removeContentTypeParser(JSON_TYPES);
  scope.addContentTypeParser(
    JSON_TYPES,
    { parseAs: 'buffer' },
    async (request: FastifyRequest, sent: Buffer) => {
      const bytes = await readBytes(request, sent);
      requireFewValues(bytes);
      return parseJsonBody(bytes);
    },
  );
}
