import { SetupError } from '../platform/index.js';
import { decodeUnicode } from './read-file.js';

export const MATERIAL_ENCODINGS = ['base64', 'hex', 'raw'] as const;
export type MaterialEncoding = (typeof MATERIAL_ENCODINGS)[number];

const PATTERNS = { hex: /^([\da-f]{2})+$/i, base64: /^[\w+/-]+={0,2}$/ };

/** The key material in a file, as base64. */
export function materialIn(bytes: Buffer, encoding?: MaterialEncoding): string {
  if (encoding === 'raw') return bytes.toString('base64');
  const text = decodeUnicode(bytes).replace(/\s/g, '');
  // The hex of a 128-bit key is also the base64 of another key, of 192 bits.
  if (!encoding && PATTERNS.hex.test(text))
    throw new SetupError('The key could be hex or base64. Say which, with --encoding.');
  encoding ??= 'base64';
  if (PATTERNS[encoding].test(text)) return Buffer.from(text, encoding).toString('base64');
  throw new SetupError(`The key is not in ${encoding}. Name its encoding with --encoding.`);
}
