import { hkdfSync } from 'node:crypto';
import { compileScheme, decrypt, encrypt, ValueError } from '@cloister/fpe';
import { applyMask, type Mask } from '../../access/index.js';
import { rewriterFor } from './characters.js';
import { dateReaderFor } from './dates.js';
import { formatOf, isDate, MAX_LENGTH, rangesOf, TEXT_FORMATS } from './formats.js';
import type { Settings } from './schemas.js';

const KEY_BYTES = 32;

/** A template under one key. Both throw a `ValueError` for text that it does not take. */
export interface Tokenizer {
  tokenize(value: string): string;
  detokenize(token: string, mask: Mask): string;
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

/** Throws a `FormatError` if the settings make no format. It takes a while, so keep the result. */
export function compileTemplate(settings: Settings): CompiledTemplate {
  const { prefix, pass_short_input, allow_small_domain } = settings;
  const scheme = compileScheme({ format: formatOf(settings), allow_small_domain });
  const rewrite = rewriterFor(rangesOf(settings));
  const throughDate = isDate(settings) ? dateReaderFor(settings) : undefined;

  const passes = (text: string) => pass_short_input && /^.?$/su.test(text);

  function run(text: string, cipher: (inside: string) => string): string {
    if (text.length > 2 * MAX_LENGTH || Array.from(text).length > MAX_LENGTH)
      throw new ValueError(`Is over ${MAX_LENGTH} characters.`);
    return rewrite(text, (inside) => {
      if (inside.length === 0) throw new ValueError("Has no character of the template's set.");
      return throughDate ? throughDate(text, cipher) : cipher(inside.join(''));
    });
  }

  return (material) => {
    const key = deriveKey(material, settings);
    return {
      tokenize: (value) =>
        passes(value) ? value : prefix + run(value, (it) => encrypt(scheme, key, it)),
      detokenize(token, mask) {
        if (passes(token)) return token;
        if (!token.startsWith(prefix))
          throw new ValueError("Does not start with the template's prefix.");
        const value = run(token.slice(prefix.length), (it) => decrypt(scheme, key, it));
        return rewrite(value, (inside) => applyMask(inside, mask));
      },
    };
  };
}
