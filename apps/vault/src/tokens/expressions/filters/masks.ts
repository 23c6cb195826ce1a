import { textOf } from '../text.js';
import { characterArgument, charactersOf, countArgument, type Filter } from './filter.js';
import { cardEndsOf, endsOf, hide, isDigit } from './hide.js';

function maskWith(character: unknown, preserve: unknown): (original: string) => string {
  const mask = characterArgument(character, 'mask character');
  const preserved = new Set(charactersOf(preserve));
  return (original) => (preserved.has(original) ? original : mask);
}

export const MASK_FILTERS: Record<string, Filter> = {
  reveal: (input, first = 0, last = 0, character = 'X', preserve) =>
    hide(input, endsOf(first, last), maskWith(character, preserve)),

  reveal_last(input, count, character = 'X') {
    const last = countArgument(count, 'count');
    const mask = maskWith(character, '- ');
    return charactersOf(input).length > last
      ? hide(input, { first: 0, last }, mask)
      : textOf(input);
  },

  card_mask: (input, bin = false, last4 = false, character = 'X', preserve) =>
    hide(input, cardEndsOf(input, bin, last4), maskWith(character, preserve), isDigit),

  last4: (input) => charactersOf(input).slice(-4).join(''),
};
