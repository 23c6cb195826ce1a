/** Ranges are told apart by this many of a card number's leading digits. */
export const RANGE_DIGITS = 11;

/** A country of ISO 3166-1. */
export interface Country {
  alpha2: string;
  name: string;
  numeric: string;
}

export type Funding = 'credit' | 'debit' | 'prepaid';

/** What is known of the cards in a range. */
export interface BinFacts {
  /** Ids such as `visa`. A co-badged card has several. */
  networks: readonly string[];
  funding?: Funding;
  segment?: string;
  issuer?: string;
  country?: Country;
}

/** The card numbers whose first `RANGE_DIGITS` digits lie from `low` to `high`, inclusive. */
export interface Span {
  low: number;
  high: number;
}

export interface BinRange extends Span {
  facts: BinFacts;
}

/** From the first number that starts with `first` to the last that starts with `last`. */
export function spanOf(first: string, last = first): Span {
  return {
    low: Number(first.slice(0, RANGE_DIGITS).padEnd(RANGE_DIGITS, '0')),
    high: Number(last.slice(0, RANGE_DIGITS).padEnd(RANGE_DIGITS, '9')),
  };
}

/** Sorts each range ahead of those that are nested in it. */
export const outerFirst = (a: Span, b: Span): number => a.low - b.low || b.high - a.high;
