import type { Keyring } from '../../platform/index.js';
import type { Token } from './token.js';

/** Short of any collision, and half the size of the whole hash in the index. */
const HASH_BYTES = 16;

/** Search ignores case. Going through both cases makes ß, ẞ and SS one. */
export const foldCase = (text: string): string =>
  text.toLowerCase().toUpperCase().toLowerCase().normalize('NFC');

/** The strings that a token is found by. Each starts with a letter for its kind. */
export interface Terms {
  /** In the clear, so that a container's children are a range. */
  containerTerm(path: string): string;
  /** Only for an id that folding changes. Any other is found by its own column. */
  idTerm(id: string): string;
  metadataTerm(key: string, value: string): string;
  dataTerm(value: string): string;
  /** The terms that a token gains by `id`. */
  termsOfId(id: string): string[];
  termsOf(token: Token, indexValues: readonly string[]): string[];
}

export function createTerms(keyring: Keyring): Terms {
  const blind = (kind: string, ...parts: string[]): string =>
    kind +
    keyring.hash('search', [kind, ...parts.map(foldCase)]).toString('base64url', 0, HASH_BYTES);

  const terms: Terms = {
    containerTerm: (path) => `c${path}`,
    idTerm: (id) => blind('i', id),
    metadataTerm: (key, value) => blind('m', key, value),
    dataTerm: (value) => blind('d', value),
    termsOfId: (id) => (foldCase(id) === id ? [] : [terms.idTerm(id)]),
    termsOf: ({ id, containers, metadata }, indexValues) => [
      ...new Set([
        ...containers.map((path) => terms.containerTerm(path)),
        ...terms.termsOfId(id),
        ...Object.entries(metadata).map(([key, value]) => terms.metadataTerm(key, value)),
        ...indexValues.map((value) => terms.dataTerm(value)),
      ]),
    ],
  };
  return terms;
}
