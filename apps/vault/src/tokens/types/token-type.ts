import type { BinLength } from '@cloister/rules';
import type { z } from 'zod';

/** What may be shown of a card to any key, a public one included. */
export interface CardSummary {
  brand: string | null;
  bin: string | null;
  last4: string | null;
  expiration_month?: number;
  expiration_year?: number;
}

/** The properties that a type adds to its tokens' replies. */
export interface Summary {
  card?: CardSummary;
}

/** Everything that differs from one type of token to the next. */
export interface TokenType<Data = unknown> {
  /** Checks and normalises `data`. The methods below are given only what it let through. */
  readonly data: z.ZodType<Data>;
  /** Where a token goes when the request names no container. */
  readonly container: string;
  /** The property of `data` that is kept apart from the rest, and erased early. */
  readonly securityCode?: string;
  /** What a masked reader sees. Without a mask, it sees no data. */
  mask?(data: Data): unknown;
  summarize?(data: Data, binLength: BinLength): Summary;
}
