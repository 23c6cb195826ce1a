import type { Caller } from '../../access/index.js';
import { sendList, type Server } from '../../platform/index.js';
import { tokenListSchema, tokenPageSchema } from '../records/replies.js';
import { parseQuery } from './parse.js';
import {
  cursorListSchema,
  cursorSearchSchema,
  listSchema,
  queryOf,
  searchSchema,
} from './schemas.js';
import type { Inquiry, Search } from './search.js';

const byPage = { 200: tokenPageSchema };
const byCursor = { 200: tokenListSchema };

function listing(caller: Caller, filters: Parameters<typeof queryOf>[0]): Inquiry {
  return { caller, permission: 'token:read', query: queryOf(filters) };
}

function searching(caller: Caller, text: string | null | undefined): Inquiry {
  return { caller, permission: 'token:search', query: parseQuery(text ?? '') };
}

export function searchRoutes(server: Server, search: Search): void {
  server.get(
    '/tokens',
    { schema: { querystring: listSchema, response: byPage } },
    async ({ caller, query }, reply) =>
      sendList(reply, await search.byPage(listing(caller, query), query)),
  );

  server.get(
    '/v2/tokens',
    { schema: { querystring: cursorListSchema, response: byCursor } },
    async ({ caller, query }, reply) =>
      sendList(reply, await search.byCursor(listing(caller, query), query)),
  );

  server.post(
    '/tokens/search',
    { schema: { body: searchSchema, response: byPage } },
    async ({ caller, body }, reply) =>
      sendList(reply, await search.byPage(searching(caller, body.query), body)),
  );

  server.post(
    '/v2/tokens/search',
    { schema: { body: cursorSearchSchema, response: byCursor } },
    async ({ caller, body }, reply) =>
      sendList(reply, await search.byCursor(searching(caller, body.query), body)),
  );
}
