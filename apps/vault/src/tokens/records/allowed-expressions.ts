import { NotAllowed, type Caller } from '../../access/index.js';
import { isExpression } from '../expressions/evaluate.js';

const FIELDS = ['id', 'mask', 'fingerprint_expression', 'search_indexes'] as const;

function textsIn(node: unknown): string[] {
  if (typeof node === 'string') return [node];
  return typeof node === 'object' && node !== null ? Object.values(node).flatMap(textsIn) : [];
}

/**
 * An expression can read data out through its result or its failure. So a caller that may not see
 * the data, which any page is, may use only those that its application lists.
 */
export function requireListedExpressions(
  caller: Caller,
  request: Partial<Record<(typeof FIELDS)[number], unknown>>,
): void {
  const isUnlisted = (text: string) =>
    isExpression(text) && !caller.allowed_expressions.includes(text);
  const field = FIELDS.find((name) => textsIn(request[name]).some(isUnlisted));
  if (!field) return;
  const unlisted = FIELDS.flatMap((name) => textsIn(request[name])).filter(isUnlisted);
  throw new NotAllowed(
    `This key may not see the data, so "${field}" may use only expressions in its application's allowed_expressions. Add the exact text there with PUT /applications/{id} or "cloister apps update".`,
    { allowed_expressions: [...new Set([...caller.allowed_expressions, ...unlisted])] },
  );
}
