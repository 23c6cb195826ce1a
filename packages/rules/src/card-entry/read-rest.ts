import { formatExpiry } from '../input/expiry-format.js';
import { PAUSE, RESUMED, SEPARATOR, TAB, type Keys } from './keys.js';

/** What the keys after a card's number make of its expiry and security code. */
export interface Rest {
  expiry: string;
  code: string;
  /** How many separators stand where nothing ends. */
  strays: number;
  /** The month was typed as one digit, as in `330` or `1/30`. */
  hasShortMonth: boolean;
  /** The year was typed as four digits. */
  hasCentury: boolean;
  /** A Tab has followed the last part. */
  isClosed: boolean;
}

const hasYear = (expiry: string): boolean => /\/\d\d$/.test(expiry);

function typeInto(previous: string, key: string): string {
  const text = previous + key;
  return formatExpiry({ previous, text, caret: text.length, kind: 'type' }).text;
}

/** Reads `keys`, which start with a digit. Gives nothing if they cannot be an expiry and a code. */
export function readRest(keys: Keys, hasCode: boolean): Rest | undefined {
  const rest = { expiry: '', code: '', strays: 0, isClosed: false };
  let isInCode = false;
  let hasCentury = false;

  for (const key of keys) {
    if (key === PAUSE || key === RESUMED) continue;
    const isBetweenParts = hasYear(rest.expiry) && rest.code === '';
    if (key === TAB) {
      if (!hasYear(rest.expiry)) return undefined;
      rest.isClosed = !(isBetweenParts && hasCode);
      isInCode = true;
    } else if (key === SEPARATOR) {
      const expiry = typeInto(rest.expiry, '/');
      if (isBetweenParts) isInCode = true;
      else if (expiry.endsWith('/')) rest.expiry = expiry;
      else rest.strays++;
    } else if (rest.isClosed || !/\d/.test(key)) {
      return undefined;
    } else {
      const expiry: string = isInCode ? rest.expiry : typeInto(rest.expiry, key);
      isInCode = expiry === rest.expiry;
      hasCentury ||= expiry.length < rest.expiry.length;
      if (!isInCode) rest.expiry = expiry;
      else if (hasCode) rest.code += key;
      else rest.expiry += key;
    }
  }
  return { ...rest, hasCentury, hasShortMonth: /^([2-9]|1,* )/.test(keys) };
}
