import { invalidInput, type VaultError } from '../../../platform/index.js';
import type { Pending, Substitution } from '../../detokenize/substitution.js';

/** A kind of body in which the proxy knows how to put a value. */
export interface Format {
  mediaType: RegExp;
  /** Whether what it writes is right in any charset that extends ASCII, and not only in UTF-8. */
  writesAscii?: true;
  hasExpression(text: string): boolean;
  /** Notes the expressions in `text`. All that is not one stays as it was sent. */
  prepare(text: string, substitution: Substitution): Pending<string>;
  /** The body as `req` and `res` show it to an expression. */
  read(text: string): unknown;
}

export const badBody = (message: string): VaultError => invalidInput([{ path: [], message }]);

type Preparer = (piece: string, rest: string) => Pending<string> | string;

/** Cuts `text` at each match of `pattern`, which has one group, and prepares every piece. */
export function preparePieces(
  text: string,
  pattern: RegExp,
  { match, between = (piece) => piece }: { match: Preparer; between?: Preparer },
): Pending<string> {
  const pieces = text
    .split(pattern)
    .map((piece, index, all) => (index % 2 ? match : between)(piece, all[index + 1] ?? ''));
  return () => pieces.map((piece) => (typeof piece === 'string' ? piece : piece())).join('');
}
