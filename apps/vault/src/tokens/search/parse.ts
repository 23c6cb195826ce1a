import { readTerm } from './parse-term.js';
import { EVERY_TOKEN, type Query } from './query.js';
import { Scanner } from './scanner.js';

export const QUERY_LIMITS = { length: 4_000, depth: 10, terms: 50 };

const OR = /OR(?![^\s(!])/iy;
const AND = /AND(?![^\s(!])/iy;
const NOT = /NOT(?![^\s(!])|[!-]/iy;
const END = /$/y;

const joined = (kind: 'and' | 'or', operands: [Query, ...Query[]]): Query =>
  operands.length === 1 ? operands[0] : { kind, operands };

/**
 * Parses a query, or throws an `invalid` error with the position of its first fault.
 *
 *     any     = all { "OR" all }
 *     all     = operand { "AND" operand }     AND may be left out before a negation
 *     operand = { "NOT" | "!" | "-" } ( term | "(" any ")" )
 */
export function parseQuery(text: string): Query {
  const scanner = new Scanner(text);
  const next = (pattern: RegExp) => scanner.skipSpace().take(pattern) !== undefined;
  let terms = 0;

  function readAny(depth: number): Query {
    const operands: [Query] = [readAll(depth)];
    while (next(OR)) operands.push(readAll(depth));
    return joined('or', operands);
  }

  function readAll(depth: number): Query {
    const operands: [Query] = [readOperand(depth)];
    while (next(AND) || scanner.sees(NOT)) operands.push(readOperand(depth));
    return joined('and', operands);
  }

  function readOperand(depth: number): Query {
    let isNegated = false;
    while (next(NOT)) isNegated = !isNegated;
    const operand = scanner.sees(/\(/y) ? readGroup(depth + 1) : readCountedTerm();
    return isNegated ? { kind: 'not', operand } : operand;
  }

  function readGroup(depth: number): Query {
    const start = scanner.index;
    if (depth > QUERY_LIMITS.depth) {
      throw scanner.error(`Parentheses may be nested at most ${QUERY_LIMITS.depth} deep.`);
    }
    scanner.take(/\(/y);
    const group = readAny(depth);
    if (next(/\)/y)) return group;
    if (scanner.sees(END)) throw scanner.error('This parenthesis is not closed.', start);
    throw scanner.error('Expected AND, OR or a closing parenthesis.');
  }

  function readCountedTerm(): Query {
    if (++terms <= QUERY_LIMITS.terms) return readTerm(scanner);
    throw scanner.error(`A query may have at most ${QUERY_LIMITS.terms} terms.`);
  }

  if (text.length > QUERY_LIMITS.length) {
    const message = `A query may be at most ${QUERY_LIMITS.length} characters long.`;
    throw scanner.error(message, QUERY_LIMITS.length);
  }
  if (next(END)) return EVERY_TOKEN;
  const query = readAny(0);
  if (next(END)) return query;
  if (scanner.sees(/\)/y)) throw scanner.error('This parenthesis was never opened.');
  throw scanner.error('Expected AND or OR. Quote a value that has spaces.');
}
