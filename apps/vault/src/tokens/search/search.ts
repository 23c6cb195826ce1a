import { authorize, authorizeType, type Audit, type Caller } from '../../access/index.js';
import {
  offsetOf,
  pageOf,
  type Clock,
  type Database,
  type Keyring,
  type Page,
  type PageRequest,
  type TokenRow,
} from '../../platform/index.js';
import type { TokenReply } from '../records/replies.js';
import type { Terms } from '../records/terms.js';
import type { Tokens } from '../records/tokens.js';
import { asksInVain, compile } from './compile.js';
import { createCursors } from './cursor.js';
import { findMatches } from './queries.js';
import type { Query } from './query.js';

/** Who is looking for what. A list needs `token:read`, and a search `token:search`. */
export interface Inquiry {
  caller: Caller;
  permission: 'token:read' | 'token:search';
  query: Query;
}

export interface CursorRequest {
  start?: string | null | undefined;
  size: number;
}

export interface CursorPage {
  pagination: { page_size: number; next: string | null };
  data: TokenReply[];
}

interface Warned {
  warnings?: string[];
}

const DATA_IS_HIDDEN =
  'A "data:" term matches only tokens whose data this key may see, and it may see none. Give its application a rule with token:search and the transform "reveal".';

/** Finds tokens, newest first. Only those of the page are decrypted. */
export interface Search {
  byPage(inquiry: Inquiry, request: PageRequest): Promise<Page<TokenReply> & Warned>;
  byCursor(inquiry: Inquiry, request: CursorRequest): Promise<CursorPage & Warned>;
}

export interface SearchContext {
  database: Database;
  keyring: Keyring;
  terms: Terms;
  tokens: Tokens;
  audit: Audit;
  now: Clock;
}

export function createSearch(context: SearchContext): Search {
  const { database, keyring, terms, tokens, audit, now } = context;
  const cursors = createCursors(keyring);

  function matchesOf({ caller, permission, query }: Inquiry) {
    authorize(caller, permission);
    // A session may hold token:read, but a page must not probe or harvest with it.
    authorizeType(caller, 'private');
    return findMatches(database, compile(terms, query, caller, permission), now());
  }

  const warningsOf = ({ caller, permission, query }: Inquiry): Warned =>
    asksInVain(terms, query, caller, permission) ? { warnings: [DATA_IS_HIDDEN] } : {};

  async function show({ caller, permission }: Inquiry, rows: TokenRow[]): Promise<TokenReply[]> {
    if (rows.length > 0) return tokens.presentRows(caller, permission, rows);
    // An empty page is an answer too, and guessing at values would otherwise leave no trace.
    const operation = permission.replace('token:', '');
    await audit.append(caller, { entityType: 'token', operation, message: 'empty page' });
    return [];
  }

  return {
    async byPage(inquiry, request) {
      const matches = matchesOf(inquiry);
      const total = await matches.count();
      const offset = offsetOf(request);
      const limit = Math.min(request.size, total - offset);
      const rows = limit > 0 ? await matches.rows({ limit, offset }) : [];
      return { ...pageOf(await show(inquiry, rows), total, request), ...warningsOf(inquiry) };
    },

    async byCursor(inquiry, { start, size }) {
      const matches = matchesOf(inquiry);
      const before = start ? cursors.decode(start) : undefined;
      const rows = await matches.rows({ limit: size + 1, before });
      const last = rows.length > size ? rows[size - 1] : undefined;
      return {
        pagination: { page_size: size, next: last ? cursors.encode(last.seq) : null },
        data: await show(inquiry, rows.slice(0, size)),
        ...warningsOf(inquiry),
      };
    },
  };
}
