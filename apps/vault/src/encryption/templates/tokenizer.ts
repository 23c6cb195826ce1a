import { hkdfSync } from 'node:crypto';
import {
  compileScheme,
  decrypting,
  encrypting,
  ValueError,
  type Scheme,
  type Steps,
} from '@cloister/fpe';
import { applyMask, type Mask } from '../../access/index.js';
import { parterFor } from './characters.js';
import { dateReaderFor, type Cipher } from './dates.js';
import { formatOf, isDate, MAX_LENGTH, rangesOf, TEXT_FORMATS } from './formats.js';
import type { Settings } from './schemas.js';

const KEY_BYTES = 32;
const LETTER = /[\p{L}\p{M}]/u;

/** A template under one key. Both throw a `ValueError` for text that it does not take. */
export interface Tokenizer {
  tokenize(value: string): Steps<string>;
  detokenize(token: string, mask: Mask): Steps<string>;
  /** Whether the token of a value that it takes shows letters that are outside the set. */
  leavesLetters(value: string): boolean;
}

/** Gives a template's tokenizer for the material of its group's key. */
export type CompiledTemplate = (material: Uint8Array) => Tokenizer;

/**
 * The group's key is never used as it is, so `/crypto/v1/decrypt` undoes no token. Nor does a
 * template of another shape, or a reversible twin of an irreversible one: each has another key.
 */
function deriveKey(material: Uint8Array, settings: Settings): Uint8Array {
  const shape = isDate(settings)
    ? [settings.start_year, settings.end_year]
    : [
        rangesOf(settings),
        settings.keep_left,
        settings.keep_right,
        TEXT_FORMATS[settings.format].isKeyedByName ? settings.name : null,
      ];
  // As the salt, since Node limits `info` to 1,024 bytes.
  const salt = JSON.stringify([settings.format, settings.irreversible, ...shape]);
  return new Uint8Array(hkdfSync('sha256', material, salt, 'cloister/template/v1', KEY_BYTES));
}

/** Throws a `FormatError` if the settings make no format. */
export const schemeFor = (settings: Settings): Scheme =>
  compileScheme({ format: formatOf(settings), allow_small_domain: settings.allow_small_domain });

/** It takes a while, so keep the result. */
export function compileTemplate(settings: Settings): CompiledTemplate {
  const { prefix, pass_short_input, refuse_clear_letters } = settings;
  const scheme = schemeFor(settings);
  const part = parterFor(rangesOf(settings));
  const throughDate = isDate(settings) ? dateReaderFor(settings) : undefined;

  const passes = (text: string) => pass_short_input && /^.?$/su.test(text);
  const leavesLetters = (value: string) => LETTER.test(part(value).outside);

  function* run(text: string, cipher: Cipher): Steps<string> {
    if (text.length > 2 * MAX_LENGTH || Array.from(text).length > MAX_LENGTH)
      throw new ValueError(`Is over ${MAX_LENGTH} characters.`);
    const parted = part(text);
    if (parted.inside.length === 0) throw new ValueError("Has no character of the template's set.");
    const changed = yield* throughDate ? throughDate(text, cipher) : cipher(parted.inside.join(''));
    return parted.putBack(changed);
  }

  return (material) => {
    const key = deriveKey(material, settings);
    return {
      leavesLetters: (value) => !passes(value) && leavesLetters(value),
      *tokenize(value) {
        if (passes(value)) return value;
        const token = yield* run(value, (it) => encrypting(scheme, key, it));
        if (refuse_clear_letters && leavesLetters(value))
          throw new ValueError(
            "Has letters outside the template's set, which would stay in the clear.",
          );
        return prefix + token;
      },
      *detokenize(token, mask) {
        if (passes(token)) return token;
        if (!token.startsWith(prefix))
          throw new ValueError("Does not start with the template's prefix.");
        const value = part(
          yield* run(token.slice(prefix.length), (it) => decrypting(scheme, key, it)),
        );
        return value.putBack(applyMask(value.inside, mask));
      },
    };
  };
}
