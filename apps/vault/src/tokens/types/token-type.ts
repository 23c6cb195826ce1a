import type { BinLength } from '@cloister/rules';
import { z } from 'zod';
import { enrichmentSchema } from '../bins/present.js';

export const cardSummarySchema = z
  .object({
    brand: z.string().nullable(),
    bin: z.string().nullable(),
    last4: z.string().nullable(),
    expiration_month: z.int().optional(),
    expiration_year: z.int().optional(),
    ...enrichmentSchema.shape,
  })
  .meta({
    id: 'CardSummary',
    description: 'What may be shown of a card to any key, a public one included.',
  });

/** The properties that a type adds to its tokens' replies. */
export const summarySchema = z
  .object({
    card: cardSummarySchema,
    network_token: cardSummarySchema,
    bank: z.object({ routing_number: z.string(), account_number_last4: z.string() }),
    iban: z.object({ country: z.string(), last4: z.string() }),
  })
  .partial();

export type CardSummary = z.output<typeof cardSummarySchema>;
export type Summary = z.output<typeof summarySchema>;

/** An expression, or an object or list of masks. */
export type Mask = string | Mask[] | { [name: string]: Mask };

export const lastFourOf = (path: string): string => `{{ ${path} | reveal_last: 4 }}`;

/** Everything that differs from one type of token to the next. */
export interface TokenType<Data = unknown> {
  /** Checks and normalises `data`. The methods below are given only what it let through. */
  readonly data: z.ZodType<Data>;
  /** `data` in a reply, whether in the clear or under the type's own mask. */
  readonly shown: z.ZodType;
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
