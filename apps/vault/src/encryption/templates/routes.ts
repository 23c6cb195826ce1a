import { z } from 'zod';
import type { SendOnce, Server } from '../../platform/index.js';
import { MAX_BATCH_ITEMS } from '../ciphering/schemas.js';
import type { Guard } from '../customer-keys/guard.js';
import type { TemplateService } from './compose.js';
import { DIRECTIONS, type Direction } from './directions.js';
import {
  templateListingSchema as querystring,
  templateParamsSchema as params,
  templateRequestSchema,
} from './schemas.js';

/** The items of a batch are checked one by one, so that each fails alone. */
const oneOrMany = ({ item, input }: Direction) =>
  z.union(
    [item, z.array(z.unknown()).max(MAX_BATCH_ITEMS)],
    `Must be an object with the strings tokengroup, tokentemplate and ${input}, or a list of at most ${MAX_BATCH_ITEMS}.`,
  );

export function templateRoutes(
  server: Server,
  service: TemplateService,
  { guard, sendOnce }: { guard: Guard; sendOnce: SendOnce },
): void {
  const { templates } = service;

  server.post('/templates', { schema: { body: templateRequestSchema } }, (request, reply) =>
    sendOnce(reply, (tx) => templates.create(tx, request.caller, request.body)),
  );
  server.get('/templates', { schema: { querystring } }, ({ caller, query }) =>
    templates.list(caller, query),
  );
  server.get('/templates/:id', { schema: { params } }, (request) =>
    templates.read(request.caller, request.params.id),
  );
  server.delete('/templates/:id', { schema: { params } }, (request, reply) =>
    sendOnce(reply, (tx) => templates.delete(tx, request.caller, request.params.id), 204),
  );

  for (const direction of DIRECTIONS) {
    const schema = { body: oneOrMany(direction) };
    server.post(direction.path, { schema }, async ({ caller, body }) => {
      const replies = await service.run(caller, direction, [body].flat(), guard);
      return Array.isArray(body) ? replies : replies[0];
    });
  }
}
