import { toAsciiDigits } from '../text/digits.js';

/** What a user has done in a `card`, in order: ASCII digits, with the marks below between them. */
export type Keys = string;

/** A stop in the typing. It may fall anywhere, so it only tips the scales. */
export const PAUSE = ',';
/** A space, a slash or the like. It stands between parts, or between the groups of one. */
export const SEPARATOR = ' ';
/** It ends a part, whichever that is. */
export const TAB = '\t';
/** The number ends here for certain: it was pasted, or the user went to the expiry. */
export const NUMBER_END = '|';
/** The user went back to the number to add to it, so it is not likely to end before this. */
export const RESUMED = '<';

/** The keys of typed or pasted text. Letters and invisible characters count for nothing. */
export function keysOf(text: string): Keys {
  return toAsciiDigits(text)
    .replace(/[\p{L}\p{Cf}]/gu, '')
    .replace(/\D+/g, SEPARATOR);
}

/** Takes back the last digit, with the marks that followed it. */
export const withoutLastDigit = (keys: Keys): Keys => keys.replace(/\d\D*$/, '');
