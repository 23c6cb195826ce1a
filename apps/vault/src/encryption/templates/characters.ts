import { ValueError, type Ranges } from '@cloister/fpe';

/** Hands `change` the characters of `text` that are in the set, and puts its result in their places. */
export type Rewrite = (text: string, change: (inside: string[]) => Iterable<string>) => string;

const FOREIGN_DIGIT = /(?![0-9])\p{Nd}/u;

const escaped = (character: string) => `\\u{${character.codePointAt(0)?.toString(16)}}`;

export function rewriterFor(ranges: Ranges): Rewrite {
  const inSet = new RegExp(`[${ranges.map((it) => it.map(escaped).join('-')).join('')}]`, 'gu');
  return (text, change) => {
    // These would pass for separators, and part of a number would stand in its token.
    if (FOREIGN_DIGIT.test(text.replace(inSet, '')))
      throw new ValueError('Has a digit that is outside the character set. Send 0 to 9.');
    const changed = [...change(text.match(inSet) ?? [])].values();
    return text.replace(inSet, () => changed.next().value ?? '');
  };
}
