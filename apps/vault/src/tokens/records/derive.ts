import { invalidInput, type Keyring, type Path } from '../../platform/index.js';
import type { Evaluator } from '../expressions/evaluate.js';
import { TOKEN_TYPES } from '../types/index.js';
import type { Mask } from '../types/token-type.js';
import { secretsOf } from './rows.js';
import type { Terms } from './terms.js';
import { expressionsOf, type Draft, type Token } from './token.js';

/** A token as it is stored: with the terms that find it. */
export interface IndexedToken extends Token {
  terms: readonly string[];
  /** The JSON that is encrypted. */
  secrets: string;
  /** Its terms go to the backlog, and its caller sees that they leave it. */
  isIndexedLater?: boolean;
}

/** Runs a draft's mask, fingerprint and search indexes. `path` is its place in the request. */
export type Derive = (draft: Draft, evaluator: Evaluator, path: Path) => IndexedToken;

function applyMask(mask: Mask, evaluator: Evaluator, scope: object, path: Path): unknown {
  if (typeof mask === 'string') return evaluator.evaluate(mask, scope, path) ?? undefined;
  if (Array.isArray(mask))
    return mask.map((item, index) => applyMask(item, evaluator, scope, [...path, index]));
  return Object.fromEntries(
    Object.entries(mask).map(([name, child]) => [
      name,
      applyMask(child, evaluator, scope, [...path, name]),
    ]),
  );
}

export function createDerive(keyring: Keyring, terms: Terms): Derive {
  return (draft, evaluator, path) => {
    const { type, data, metadata, settings } = draft;
    const { mask, fingerprint_expression, search_indexes } = expressionsOf(draft);

    function textOf(expression: string, scope: object, ...field: Path): string {
      const text = evaluator.evaluateText(expression, scope, [...path, ...field]);
      if (text.trim() !== '') return text;
      const message = 'Comes out empty for this token. Check the names in the expression.';
      throw invalidInput([{ path: [...path, ...field], message }]);
    }

    // Blank data has a fingerprint like any other, but a mistyped expression would give all one.
    const fingerprinted = settings.fingerprint_expression
      ? textOf(fingerprint_expression, { data, metadata }, 'fingerprint_expression')
      : evaluator.evaluateText(fingerprint_expression, { data }, [...path, 'data']);
    const indexValues = [
      ...search_indexes.map((index, at) => textOf(index, { data }, 'search_indexes', at)),
      ...((settings.search_indexes ? undefined : TOKEN_TYPES[type].spellings?.(data)) ?? []),
    ];
    const token: Token = {
      ...draft,
      masked:
        mask === undefined ? undefined : applyMask(mask, evaluator, { data }, [...path, 'mask']),
      fingerprint: keyring.hash('fingerprint', [type, fingerprinted]).toString('hex'),
    };
    return { ...token, terms: terms.termsOf(token, indexValues), secrets: secretsOf(token) };
  };
}
