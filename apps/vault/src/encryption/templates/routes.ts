import { z } from 'zod';
import { idParamsSchema as params, walkedList, type Server } from '../../platform/index.js';
import { MAX_BATCH_ITEMS } from '../ciphering/schemas.js';
import { operationRoute, type RouteNeeds } from '../customer-keys/routes.js';
import { listPieces, sendLong } from '../http/send-long.js';
import type { TemplateService } from './compose.js';
import { DIRECTIONS, type Direction } from './directions.js';
import { templateListingSchema as querystring, templateSchema } from './schemas.js';

/** The items of a batch are checked one by one, so that each fails alone. */
const oneOrMany = ({ item, input }: Direction) =>
  z.union(
    [item, z.array(z.unknown()).max(MAX_BATCH_ITEMS)],
    `Must be an object with the strings tokengroup, tokentemplate and ${input}, or a list of at most ${MAX_BATCH_ITEMS}.`,
  );

const orList = (one: z.ZodType): z.ZodType => z.union([one, z.array(one)]);

const replyOf = ({ name, output }: Direction) =>
  z
    .union([
      z.object({
        status: z.literal('Succeed'),
        [output]: z.string().nullable(),
        warnings: z.array(z.string()).optional(),
      }),
      z.object({ status: z.literal('error'), reason: z.string() }),
    ])
    .meta({ id: name === 'tokenize' ? 'TemplateToken' : 'TemplateValue' });

export function templateRoutes(server: Server, service: TemplateService, needs: RouteNeeds): void {
  const { templates } = service;

  for (const change of service.changes) operationRoute(server, change, needs);
  server.get(
    '/templates',
    { schema: { querystring, response: { 200: walkedList('TemplateList', templateSchema) } } },
    ({ caller, query }) => templates.list(caller, query),
  );
  server.get(
    '/templates/:id',
    { schema: { params, response: { 200: templateSchema } } },
    (request) => templates.read(request.caller, request.params.id),
  );

  for (const direction of DIRECTIONS) {
    const schema = {
      body: oneOrMany(direction),
      describedBody: orList(direction.item),
      response: { 200: orList(replyOf(direction)) },
    };
    server.post(direction.path, { schema }, async ({ caller, body }, reply) => {
      const replies = await service.run(caller, direction, [body].flat(), needs.guard);
      return Array.isArray(body) ? sendLong(reply, listPieces(replies)) : replies[0];
    });
  }
}
