import { randomInt } from 'node:crypto';
import { passesLuhn } from '@cloister/rules';
import { ExpressionError } from '../expression-error.js';
import { textOf } from '../text.js';
import type { Filter } from './filter.js';
import { cardEndsOf, digitsOf, endsOf, hide, isDigit } from './hide.js';

const DIGITS = '0123456789';
const LOWER = 'abcdefghijklmnopqrstuvwxyz';
const UPPER = LOWER.toUpperCase();

/** Of every script, or a name in another alphabet would be its own alias. */
const CLASSES = [
  [/\p{N}/u, DIGITS],
  [/\p{Lu}/u, UPPER],
  [/[\p{L}\p{M}]/u, LOWER],
] as const;

const pick = (alphabet: string) => alphabet.charAt(randomInt(alphabet.length));

function pickLike(character: string): string {
  const alphabet = CLASSES.find(([pattern]) => pattern.test(character))?.[1];
  return alphabet ? pick(alphabet) : character;
}

export const ALIAS_FILTERS: Record<string, Filter> = {
  alias_preserve_format: (input, first = 0, last = 0) => hide(input, endsOf(first, last), pickLike),

  alias_preserve_length: (input, first = 0, last = 0) =>
    hide(input, endsOf(first, last), () => pick(DIGITS + LOWER + UPPER)),

  alias_card(input, bin = false, last4 = false) {
    const number = textOf(input);
    if (!/^(\d[ -]?){12,19}$/.test(number)) {
      throw new ExpressionError('needs a card number of 12 to 19 digits');
    }
    const ends = cardEndsOf(number, bin, last4);
    // At least two digits are free, so at least 9 draws in 100 succeed.
    for (;;) {
      const alias = hide(number, ends, pickLike, isDigit);
      if (alias !== number && passesLuhn(digitsOf(alias).join(''))) return alias;
    }
  },
};
