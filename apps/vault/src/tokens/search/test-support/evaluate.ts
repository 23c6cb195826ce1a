import type { Grants } from '../../../access/callers/caller.js';
import { decide } from '../../../access/permissions/authorize.js';
import type { Query, Term } from '../query.js';

/** A token as its owner knows it, with the values of its search indexes in `data`. */
export interface PlainToken {
  id: string;
  type: string;
  data: string[];
  fingerprint: string;
  containers: string[];
  metadata: Record<string, string>;
  created_by: string;
  created_at: number;
  modified_by?: string;
  modified_at?: number;
  expires_at?: number;
}

const same = (a: string | undefined, b: string) => a?.toUpperCase() === b.toUpperCase();

function holds(term: Term, token: PlainToken): boolean {
  switch (term.kind) {
    case 'text':
      return [token[term.field]].flat().some((value) => same(value, term.value));
    case 'metadata':
      return Object.entries(token.metadata).some(
        ([key, value]) => same(key, term.key) && same(value, term.value),
      );
    case 'container':
      return token.containers.some((it) =>
        term.isPrefix ? it.startsWith(term.path) : it === term.path,
      );
    case 'time': {
      const time = token[term.field];
      return time !== undefined && time >= term.from && time < term.to;
    }
  }
}

const UNKNOWN = 0.5;

/** Three-valued logic: 1 is true and 0 is false. Data that is not revealed is unknown. */
function truthOf(query: Query, token: PlainToken, isRevealed: boolean): number {
  if (query.kind === 'not') return 1 - truthOf(query.operand, token, isRevealed);
  if ('operands' in query) {
    const truths = query.operands.map((operand) => truthOf(operand, token, isRevealed));
    return query.kind === 'and' ? Math.min(1, ...truths) : Math.max(0, ...truths);
  }
  if (query.kind === 'text' && query.field === 'data' && !isRevealed) return UNKNOWN;
  return Number(holds(query, token));
}

/** What a search should find, worked out one token at a time, with no index and no SQL. */
export function evaluate(query: Query, tokens: PlainToken[], grants: Grants, now: number) {
  return tokens.filter((token) => {
    const transform = decide(grants, 'token:search', token);
    const isLive = (token.expires_at ?? Infinity) > now;
    return isLive && transform && truthOf(query, token, transform === 'reveal') === 1;
  });
}
