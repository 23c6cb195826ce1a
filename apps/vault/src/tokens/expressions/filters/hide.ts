import { charactersOf, countArgument, flagArgument } from './filter.js';

/** How many characters stay as they are, at each end. */
export interface Ends {
  first: number;
  last: number;
}

export function endsOf(first: unknown, last: unknown): Ends {
  return { first: countArgument(first, 'first count'), last: countArgument(last, 'last count') };
}

export const digitsOf = (input: unknown): string[] => charactersOf(input).filter(isDigit);
export const isDigit = (character: string): boolean => character >= '0' && character <= '9';

/** ISO/IEC 7812-1 gives an issuer 8 digits, which is too much to show of a short number. */
export const binLengthOf = (input: unknown): number => (digitsOf(input).length >= 16 ? 8 : 6);

export function cardEndsOf(input: unknown, bin: unknown, last4: unknown): Ends {
  return {
    first: flagArgument(bin, 'bin flag') ? binLengthOf(input) : 0,
    last: flagArgument(last4, 'last4 flag') ? 4 : 0,
  };
}

/**
 * Replaces what lies between the ends, or everything if they would leave nothing hidden. Only
 * characters that `counts` accepts make up the ends.
 */
export function hide(
  input: unknown,
  { first, last }: Ends,
  replace: (character: string) => string,
  counts: (character: string) => boolean = () => true,
): string {
  const characters = charactersOf(input);
  const total = characters.filter(counts).length;
  const [from, to] = first + last < total ? [first, total - last] : [0, total];
  let seen = 0;
  let hidden = '';
  for (const character of characters) {
    const isShown = counts(character) && (seen++ < from || seen > to);
    hidden += isShown ? character : replace(character);
  }
  return hidden;
}
