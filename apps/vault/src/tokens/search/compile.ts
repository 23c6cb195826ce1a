import {
  clausesFor,
  type Clause,
  type Condition,
  type Grants,
  type Permission,
} from '../../access/index.js';
import { foldCase, type Terms } from '../records/terms.js';
import { allOf, ALWAYS, anyOf, NEVER, not, type Filter } from './filter.js';
import type { Query, Term, TextField } from './query.js';

/** No column holds these, and a database would refuse or replace them. */
const UNSTORABLE = /[\0\p{Cs}]/u;

/** How a container's path may start. */
const PATH_START = /^(\/[\w/-]*)?$/;

function column(name: Exclude<TextField, 'data'>, value: string): Filter {
  return UNSTORABLE.test(value) ? NEVER : { kind: 'column', column: name, value };
}

function container(terms: Terms, path: string, isPrefix: boolean): Filter {
  if (!PATH_START.test(path)) return NEVER;
  if (isPrefix && '/'.startsWith(path)) return ALWAYS;
  return { kind: 'container', path, isPrefix, term: terms.containerTerm(path) };
}

function compileTerm(terms: Terms, term: Term): Filter {
  if (term.kind === 'time') return term;
  if (term.kind === 'container') return container(terms, term.path, term.isPrefix);
  if (term.kind === 'metadata') {
    return { kind: 'term', term: terms.metadataTerm(term.key, term.value) };
  }
  const { field, value } = term;
  if (field === 'data') return { kind: 'term', term: terms.dataTerm(value) };
  const folded = column(field, foldCase(value));
  return field === 'id' ? anyOf(folded, { kind: 'term', term: terms.idTerm(value) }) : folded;
}

/**
 * Moves each negation down to its term. Where data is hidden, a `data:` term fails whether it is
 * negated or not, so that the result says nothing of the value either way.
 */
function compileQuery(terms: Terms, query: Query, data: 'revealed' | 'hidden'): Filter {
  function visit(node: Query, isNegated: boolean): Filter {
    if (node.kind === 'not') return visit(node.operand, !isNegated);
    if ('operands' in node) {
      const join = (node.kind === 'and') === isNegated ? anyOf : allOf;
      return join(...node.operands.map((operand) => visit(operand, isNegated)));
    }
    if (data === 'hidden' && asksForData(node)) return NEVER;
    return isNegated ? not(compileTerm(terms, node)) : compileTerm(terms, node);
  }
  return visit(query, false);
}

function asksForData(query: Query): boolean {
  if (query.kind === 'not') return asksForData(query.operand);
  if ('operands' in query) return query.operands.some(asksForData);
  return query.kind === 'text' && query.field === 'data';
}

function compileCondition(terms: Terms, { attribute, operator, value }: Condition): Filter {
  if (attribute === 'container') return container(terms, value, operator === 'starts_with');
  if (operator === 'equals') return column('id', value);
  return UNSTORABLE.test(value) ? NEVER : { kind: 'id-prefix', prefix: value };
}

/** Mirrors `decide`: the tokens for which it gives a transform, and those for which it reveals. */
function compileAccess(
  terms: Terms,
  grants: Grants,
  permission: Permission,
): { visible: Filter; revealed: Filter } {
  const toCase = ({ conditions, transform }: Clause) => ({
    when: allOf(...conditions.map((condition) => compileCondition(terms, condition))),
    outcome: transform === 'reveal',
  });
  const cases = clausesFor(grants, permission).map(toCase);
  const visible = anyOf(...cases.map(({ when }) => when));
  const revealed: Filter = cases.some(({ outcome }) => outcome) ? { kind: 'first', cases } : NEVER;
  if (!grants.ceiling) return { visible, revealed };
  const most = compileAccess(terms, grants.ceiling, permission);
  return { visible: allOf(visible, most.visible), revealed: allOf(revealed, most.revealed) };
}

/** The filter for the tokens that match `query`, among those that `grants` give `permission` for. */
export function compile(
  terms: Terms,
  query: Query,
  grants: Grants,
  permission: Permission,
): Filter {
  const { visible, revealed } = compileAccess(terms, grants, permission);
  const ifHidden = compileQuery(terms, query, 'hidden');
  if (revealed === NEVER || !asksForData(query)) return allOf(visible, ifHidden);
  // Whatever matches with its data hidden also matches with it revealed.
  return allOf(visible, compileQuery(terms, query, 'revealed'), anyOf(revealed, ifHidden));
}

/** Whether `query` asks about data, of which `grants` reveal none. */
export function asksInVain(
  terms: Terms,
  query: Query,
  grants: Grants,
  permission: Permission,
): boolean {
  return asksForData(query) && compileAccess(terms, grants, permission).revealed === NEVER;
}
