import { z } from 'zod';
import type { Format } from '../format/format.js';
import { OTHER_LETTERS } from './letters.js';
import { digits, repeated, sameClass, withOptions, type Preset } from './preset.js';

/** What RFC 5322 allows in an unquoted local part, besides letters and digits. */
const PUNCTUATION = ".!#$%&'*+-/=?^_`{|}~";

const octets = z.int().min(0).max(3).default(0);
const flag = z.boolean().default(false);
const keptIf = (isKept: boolean) => ({ preserve: isKept ? ('all' as const) : [] });

/** Each octet may become any other, so that a short address has as many tokens as a long one. */
export const IPV4: Preset = {
  formatFor: withOptions({ keep_first: octets, keep_last: octets }, ({ keep_first, keep_last }) => {
    const octet = (at: number): Format =>
      digits(1, {
        max_length: 3,
        constraints: { integer: true, num_lt: 256 },
        ...keptIf(at < keep_first || at >= 4 - keep_last),
      });
    return { concat: [octet(0), ...[1, 2, 3].flatMap((at) => [{ literal: ['.'] }, octet(at)])] };
  }),
};

const character = (isKept: boolean, punctuation: string) =>
  sameClass(keptIf(isKept), punctuation, OTHER_LETTERS);

export const EMAIL: Preset = {
  // Keyboards differ in how they compose an accent. A token's letters are all as they must be.
  tidy: (text, direction) => (direction === 'encrypt' ? text.normalize() : text),
  formatFor: withOptions(
    { keep_first_character: flag, keep_local_part: flag, keep_domain: flag },
    ({ keep_first_character, keep_local_part, keep_domain }) => ({
      concat: [
        character(keep_first_character || keep_local_part, PUNCTUATION),
        repeated(character(keep_local_part, PUNCTUATION), 0, 63),
        { literal: ['@'] },
        repeated(character(keep_domain, '.-'), 1, 255),
      ],
    }),
  ),
};
