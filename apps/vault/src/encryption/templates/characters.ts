import { ValueError, type Ranges } from '@cloister/fpe';

/** A text, parted into the characters that are in a set and those that are not. */
export interface Parted {
  inside: string[];
  outside: string;
  /** The text with these in the places of `inside`. */
  putBack(changed: Iterable<string>): string;
}

const FOREIGN_DIGIT = /(?![0-9])\p{Nd}/u;

const escaped = (character: string) => `\\u{${character.codePointAt(0)?.toString(16)}}`;

export function parterFor(ranges: Ranges): (text: string) => Parted {
  const inSet = new RegExp(`[${ranges.map((it) => it.map(escaped).join('-')).join('')}]`, 'gu');
  return (text) => {
    const outside = text.replace(inSet, '');
    // These would pass for separators, and part of a number would stand in its token.
    if (FOREIGN_DIGIT.test(outside))
      throw new ValueError('Has a digit that is outside the character set. Send 0 to 9.');
    return {
      inside: text.match(inSet) ?? [],
      outside,
      putBack(changed) {
        const characters = [...changed].values();
        return text.replace(inSet, () => characters.next().value ?? '');
      },
    };
  };
}
