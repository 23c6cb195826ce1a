import type { Caller } from '../../access/index.js';
import type { Server } from '../../platform/index.js';
import { parseQuery } from './parse.js';
import {
  cursorListSchema,
  cursorSearchSchema,
  listSchema,
  queryOf,
  searchSchema,
} from './schemas.js';
import type { Inquiry, Search } from './search.js';

function listing(caller: Caller, filters: Parameters<typeof queryOf>[0]): Inquiry {
  return { caller, permission: 'token:read', query: queryOf(filters) };
}

function searching(caller: Caller, text: string | null | undefined): Inquiry {
  return { caller, permission: 'token:search', query: parseQuery(text ?? '') };
}

export function searchRoutes(server: Server, search: Search): void {
  server.get('/tokens', { schema: { querystring: listSchema } }, ({ caller, query }) =>
    search.byPage(listing(caller, query), query),
  );

  server.get('/v2/tokens', { schema: { querystring: cursorListSchema } }, ({ caller, query }) =>
    search.byCursor(listing(caller, query), query),
  );

  server.post('/tokens/search', { schema: { body: searchSchema } }, ({ caller, body }) =>
    search.byPage(searching(caller, body.query), body),
  );

  server.post('/v2/tokens/search', { schema: { body: cursorSearchSchema } }, ({ caller, body }) =>
    search.byCursor(searching(caller, body.query), body),
  );
}
