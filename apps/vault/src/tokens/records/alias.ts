import { invalidInput, numberAsText, VaultError, type Path } from '../../platform/index.js';
import { isExpression, type Evaluator } from '../expressions/evaluate.js';
import { TOKEN_TYPES } from '../types/index.js';
import type { Plan } from './creation.js';
import type { Draft } from './token.js';

const ALIAS = /^[^#/\\?[\]|%<>{}^\p{Cc}\p{Cs}]{3,400}$/u;
const ALIAS_RULE =
  'Must come out as 3 to 400 printable characters, with none of # / \\ ? [ ] | % < > { } ^.';

/** A random alias that is taken this many times running has all but run out of values. */
const ATTEMPTS = 10;

const bare = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

/** An id is stored, logged and passed around in the clear. */
function holdsSecret(id: string, { type, data }: Draft): boolean {
  const secret = TOKEN_TYPES[type].secret?.(data) ?? data;
  const written = numberAsText(secret);
  const text = typeof written === 'string' ? bare(written) : '';
  return text !== '' && (text.length < 6 ? bare(id) === text : bare(id).includes(text));
}

/**
 * The ids to try for a draft, until one is free. An expression may be random, so it is run again.
 * If it keeps giving taken ids, the last resort is the draft's own UUID.
 */
export function* idsFor(
  draft: Draft,
  wanted: string | null | undefined,
  evaluator: Evaluator,
  path: Path,
): Generator<string, void> {
  const at = [...path, 'id'];
  const refusal = (message: string) => invalidInput([{ path: at, message }]);
  const tried = new Set<string>();
  const isComputed = wanted != null && isExpression(wanted);

  for (let attempt = 0; wanted != null && attempt < (isComputed ? ATTEMPTS : 1); attempt++) {
    const id = isComputed
      ? evaluator.evaluateText(wanted, { data: draft.data }, at, attempt)
      : wanted;
    if (!ALIAS.test(id)) throw refusal(ALIAS_RULE);
    // A literal is not compared with the data: the answer would let a page test guesses.
    if (!tried.has(id) && !(isComputed && holdsSecret(id, draft))) yield id;
    tried.add(id);
  }

  const [only] = tried.size === 1 ? tried : [];
  if (only === undefined) yield draft.id;
  else if (isComputed && holdsSecret(only, draft))
    throw refusal("Comes out with the token's data in it. Use an alias filter.");
  else throw new VaultError('conflict', 'A token with this id exists. Choose another id.');
}

/** The id that a planned token is likely to get. Its write then finds the expression's result ready. */
export function likelyId({ request: { id }, wanted, path }: Plan, evaluator: Evaluator): string {
  const at = [...path, 'id'];
  if (!id || !isExpression(id)) return id ?? wanted.id;
  const needsKeys = evaluator.keyNamesIn(id, at).length > 0;
  return needsKeys ? wanted.id : evaluator.evaluateText(id, { data: wanted.data }, at, 0);
}
