import type { CreditCardType } from '../card/brands.js';
import { discloseDigits, type BinLength } from '../card/disclosure.js';
import { passesLuhn } from '../card/luhn.js';
import { isBrandNamed, matchBrand } from '../card/match-brand.js';
import { digitsOf } from '../text/digits.js';
import { formatDigitGroups, type DigitLayout } from './digit-groups.js';
import { hopeless, unfinished, type InputRules, type Problem } from './input-rules.js';
import { codeLengthsOf } from './security-code.js';

export interface CardNumberOptions {
  /** Replaces the list of brands for this element. Fixed at creation. */
  cardTypes?: readonly CreditCardType[];
  /** The brands to accept, by identifier or name. Fixed at creation. */
  cardBrands?: readonly string[];
  /** Accepts a number with a wrong check digit. Fixed at creation. */
  skipLuhnValidation?: boolean;
  /** Accepts 12 to 19 digits that pass the Luhn check, whatever the brand. Fixed at creation. */
  acceptAnyNumber?: boolean;
}

const ANY_LENGTH = [12, 13, 14, 15, 16, 17, 18, 19];

/** What a page may know of a card number. */
export interface CardDetails {
  /** The brand's name, such as `Visa`. */
  cardBrand: string | null;
  /** The brand's identifier, such as `visa`. */
  cardBrandId: string | null;
  /** The identifiers of every brand that the number may still turn out to be. */
  potentialBrands: string[];
  /** From 0, with no brand in sight, to 1, with one brand left. */
  matchStrength: number;
  /** The lengths that the security code may have. */
  cvvLengths: number[];
  /** The first 6 digits; 8 of a valid 16-digit number if the application allows it. */
  bin: string | null;
  /** The last 4 digits, once the number is known to be whole, and is valid. */
  last4: string | null;
}

/** The lengths that a number with this start may have. */
export function cardNumberLengths(digits: string, options: CardNumberOptions): readonly number[] {
  const { brand } = matchBrand(digits, options.cardTypes);
  return !brand || options.acceptAnyNumber ? ANY_LENGTH : brand.lengths;
}

export function cardNumberLayout(digits: string, options: CardNumberOptions): DigitLayout {
  // The library's gaps stop at 12 digits, which would leave up to seven in the last group.
  const gaps = matchBrand(digits, options.cardTypes).brand?.gaps ?? [4, 8, 12];
  return {
    gaps: gaps.at(-1) === 12 ? [...gaps, 16] : gaps,
    maxLength: Math.max(...cardNumberLengths(digits, options)),
  };
}

function judge(digits: string, options: CardNumberOptions): Problem | null {
  if (digits === '') return unfinished('REQUIRED');
  const { cardTypes, cardBrands, acceptAnyNumber } = options;
  const { candidates } = matchBrand(digits, cardTypes);
  const isAccepted = cardBrands
    ? candidates.some((candidate) => cardBrands.some((name) => isBrandNamed(candidate, name)))
    : acceptAnyNumber || candidates.length > 0;
  if (!isAccepted) return hopeless('UNSUPPORTED_BRAND');

  const lengths = cardNumberLengths(digits, options);
  const hasWholeLength = lengths.includes(digits.length);
  if (hasWholeLength && (options.skipLuhnValidation || passesLuhn(digits))) return null;
  if (digits.length >= Math.max(...lengths)) return hopeless('INVALID_NUMBER');
  return unfinished(hasWholeLength ? 'INVALID_NUMBER' : 'INCOMPLETE');
}

export function cardNumberRules(options: CardNumberOptions): InputRules {
  return {
    format: (edit) => formatDigitGroups(edit, (digits) => cardNumberLayout(digits, options)),
    judge: (text) => judge(digitsOf(text), options),
    toValue: digitsOf,
  };
}

export function describeCardNumber(
  text: string,
  options: CardNumberOptions,
  binLength: BinLength,
): CardDetails {
  const digits = digitsOf(text);
  const { brand, candidates } = matchBrand(digits, options.cardTypes);
  return {
    cardBrand: brand?.niceType ?? null,
    cardBrandId: brand?.type ?? null,
    potentialBrands: candidates.map(({ type }) => type),
    matchStrength: digits === '' || candidates.length === 0 ? 0 : 1 / candidates.length,
    cvvLengths: codeLengthsOf(brand),
    ...discloseDigits(digits, binLength),
  };
}
