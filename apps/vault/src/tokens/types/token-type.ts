import type { BinLength } from '@cloister/rules';
import type { z } from 'zod';
import type { CardEnrichment } from '../bins/present.js';

/** What may be shown of a card to any key, a public one included. */
export interface CardSummary extends CardEnrichment {
  brand: string | null;
  bin: string | null;
  last4: string | null;
  expiration_month?: number;
  expiration_year?: number;
}

/** The properties that a type adds to its tokens' replies. */
export interface Summary {
  card?: CardSummary;
  network_token?: CardSummary;
  bank?: { routing_number: string; account_number_last4: string };
  iban?: { country: string; last4: string };
}

/** An expression, or an object or list of masks. */
export type Mask = string | Mask[] | { [name: string]: Mask };

export const lastFourOf = (path: string): string => `{{ ${path} | reveal_last: 4 }}`;

/** Everything that differs from one type of token to the next. */
export interface TokenType<Data = unknown> {
  /** Checks and normalises `data`. The methods below are given only what it let through. */
  readonly data: z.ZodType<Data>;
  /** Where a token goes when the request names no container. */
  readonly container: string;
  /** The property of `data` that is kept apart from the rest, and erased early. */
  readonly securityCode?: string;
  readonly isNotForIntents?: true;
  readonly fingerprint: string;
  /** What a masked reader sees. Without a mask, it sees no data. */
  readonly mask?: Mask;
  readonly searchIndexes?: readonly string[];
  /** Other ways to write the data, by which the default indexes find it too. */
  spellings?(data: Data): string[];
  /** The part of an object that an alias must not hold. */
  secret?(data: Data): string;
  /** The number by which the summary's `card` is looked up in the BIN ranges. */
  cardNumber?(data: Data): string;
  summarize?(data: Data, binLength: BinLength): Summary;
}
