import { createHmac } from 'node:crypto';
import { numberOf, stringifyJson, type ExactNumber } from '../../../platform/index.js';
import { ExpressionError } from '../expression-error.js';
import { canonicalJson, textOf } from '../text.js';
import {
  characterArgument,
  charactersOf,
  choiceArgument,
  countArgument,
  flagArgument,
  type Filter,
} from './filter.js';

const HASHES = { 'sha-1': 'sha1', 'sha-256': 'sha256', 'sha-512': 'sha512' };

const bytesOf = (input: unknown) => (Buffer.isBuffer(input) ? input : Buffer.from(textOf(input)));

function padding(join: (text: string, fill: string) => string): Filter {
  return function (input, length, character) {
    const missing = Math.max(0, countArgument(length, 'length') - charactersOf(input).length);
    this.budget.use(missing);
    return join(textOf(input), characterArgument(character, 'padding').repeat(missing));
  };
}

function cast(convert: (text: string) => unknown): Filter {
  return (input) => (input === undefined || input === null ? null : convert(textOf(input)));
}

function toNumber(text: string): number | ExactNumber {
  if (!/^[+-]?\d+(\.\d+)?(e[+-]?\d+)?$/i.test(text)) throw new ExpressionError('needs a number');
  // JSON has no plus sign and no leading zeros.
  return numberOf(text.replace(/^(?:\+|(-))?0*(?=\d)/, '$1'));
}

export const CONVERSION_FILTERS: Record<string, Filter> = {
  // A string keeps its quotes, so that "1" and 1 have different fingerprints.
  stringify: canonicalJson,
  json_stringify: (input) => (typeof input === 'string' ? input : stringifyJson(input ?? null)),

  pad_left: padding((text, fill) => fill + text),
  pad_right: padding((text, fill) => text + fill),

  to_string: cast((text) => text),
  to_number: cast(toNumber),
  to_boolean: cast((text) => flagArgument(text.toLowerCase(), 'input')),

  hmac(input, ...args) {
    const [algorithm, key] = args.length < 2 ? ['sha-256', ...args] : args;
    const hash = choiceArgument(textOf(algorithm).toLowerCase(), 'algorithm', HASHES);
    if (textOf(key) === '') throw new ExpressionError('needs a key');
    return createHmac(hash, bytesOf(key)).update(bytesOf(input)).digest();
  },
  to_base16: (input) => bytesOf(input).toString('hex').toUpperCase(),
  to_base64: (input) => bytesOf(input).toString('base64'),
};
