import type { Term, TextField } from './query.js';

/** A test that an index can answer. */
export type Lookup =
  | { kind: 'term'; term: string }
  | { kind: 'column'; column: Exclude<TextField, 'data'>; value: string }
  | (Extract<Term, { kind: 'container' }> & { term: string })
  | Extract<Term, { kind: 'time' }>;

/** A test of a stored token, in the database's words: values are folded, and secrets are hashed. */
export type Filter =
  | Lookup
  | { kind: 'id-prefix'; prefix: string }
  | { kind: 'not'; operand: Filter }
  | { kind: 'and' | 'or'; operands: Filter[] }
  /** The outcome of the first case that holds, or else false. */
  | { kind: 'first'; cases: { when: Filter; outcome: boolean }[] };

export const ALWAYS: Filter = { kind: 'and', operands: [] };
export const NEVER: Filter = { kind: 'or', operands: [] };

/** Flattens and drops constants, so that what cannot change the result is never looked up. */
function combine(kind: 'and' | 'or', filters: Filter[], neutral: Filter, decisive: Filter): Filter {
  if (filters.includes(decisive)) return decisive;
  const operands = filters.flatMap((filter) => (filter.kind === kind ? filter.operands : filter));
  return operands.length > 1 ? { kind, operands } : (operands[0] ?? neutral);
}

export const allOf = (...filters: Filter[]): Filter => combine('and', filters, ALWAYS, NEVER);
export const anyOf = (...filters: Filter[]): Filter => combine('or', filters, NEVER, ALWAYS);

export function not(operand: Filter): Filter {
  if (operand === ALWAYS) return NEVER;
  return operand === NEVER ? ALWAYS : { kind: 'not', operand };
}

/** The filters that must all hold for `filter` to. */
export const conjunctsOf = (filter: Filter): Filter[] =>
  filter.kind === 'and' ? filter.operands : [filter];
