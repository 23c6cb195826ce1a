import { AMERICAN_EXPRESS, DINERS_CLUB } from './brands.js';
import { passesLuhn } from './luhn.js';
import { matchBrand } from './match-brand.js';

/** How many leading digits an application lets its pages see. */
export type BinLength = 6 | 8;

/** The digits of a card number that a page may see. */
export interface DisclosedDigits {
  bin: string | null;
  last4: string | null;
}

/**
 * Whether `digits` is a whole card number. Only the built-in brands judge this: with a list of its
 * own, a page could have every prefix pass for a whole number and read it four digits at a time.
 */
function isWholeNumber(digits: string): boolean {
  if (digits.length > 19 || !passesLuhn(digits)) return false;
  if (digits.length >= 16) return true;
  const { brand } = matchBrand(digits);
  return (
    (digits.length === 15 && brand === AMERICAN_EXPRESS) ||
    (digits.length === 14 && brand === DINERS_CLUB)
  );
}

/** The one rule for which digits reach a page, in events and in the vault's replies alike. */
export function discloseDigits(digits: string, binLength: BinLength): DisclosedDigits {
  const isWhole = isWholeNumber(digits);
  const shownLength = isWhole && digits.length === 16 ? binLength : 6;
  return {
    bin: digits.length >= 6 ? digits.slice(0, shownLength) : null,
    last4: isWhole ? digits.slice(-4) : null,
  };
}
