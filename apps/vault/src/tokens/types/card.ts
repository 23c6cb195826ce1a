import {
  discloseDigits,
  matchBrand,
  MAX_CARDHOLDER_NAME_LENGTH,
  type BinLength,
} from '@cloister/rules';
import { LRUCache } from 'lru-cache';
import { z } from 'zod';
import { monthSchema, shortDigits, yearSchema } from '../../platform/index.js';
import { luhnNumber } from './luhn-number.js';
import { lastFourOf, type CardSummary, type TokenType } from './token-type.js';

/** Kept as it is sent, since stored fingerprints may be made of it. A blank one is left out. */
const cardholderName = z.string().max(MAX_CARDHOLDER_NAME_LENGTH).regex(/\S/, 'May not be blank.');

// Twelve digits, as a field accepts a Maestro of that length.
const numberWithExpiry = z.strictObject({
  number: luhnNumber(12),
  expiration_month: monthSchema.optional(),
  expiration_year: yearSchema.optional(),
});

export const cardData = numberWithExpiry.extend({
  cvc: shortDigits(/^\d{3,4}$/, 'Must be 3 or 4 digits.').optional(),
  cardholder_name: cardholderName.optional(),
});

type NumberWithExpiry = z.output<typeof numberWithExpiry>;
export type CardData = z.output<typeof cardData>;

/** Matching takes a thirtieth of a request, and a merchant's cards come from few issuers. */
const brands = new LRUCache<string, { type: string | null }>({
  max: 10_000,
  memoMethod: (start) => ({ type: matchBrand(start).brand?.type ?? null }),
});

export function summarizeCard(
  { number, expiration_month, expiration_year }: NumberWithExpiry,
  binLength: BinLength,
): CardSummary {
  return {
    // Found from no more digits than a page may learn, whatever the brands' patterns become.
    brand: brands.memo(number.slice(0, 8)).type,
    ...discloseDigits(number, binLength),
    expiration_month,
    expiration_year,
  };
}

const CARD_LIKE = {
  shown: z
    .object({
      number: z.string(),
      expiration_month: z.int().optional(),
      expiration_year: z.int().optional(),
      cvc: z.string().optional(),
      cardholder_name: z.string().optional(),
    })
    .meta({ id: 'CardData' }),
  container: '/pci/high/',
  fingerprint: '{{ data.number }}',
  mask: {
    number: lastFourOf('data.number'),
    expiration_month: '{{ data.expiration_month }}',
    expiration_year: '{{ data.expiration_year }}',
  },
  secret: ({ number }: NumberWithExpiry): string => number,
};

export const card: TokenType<CardData> = {
  ...CARD_LIKE,
  data: cardData,
  securityCode: 'cvc',
  summarize: (data, binLength) => ({ card: summarizeCard(data, binLength) }),
  cardNumber: ({ number }) => number,
};

export const networkToken: TokenType<NumberWithExpiry> = {
  ...CARD_LIKE,
  data: numberWithExpiry,
  isNotForIntents: true,
  summarize: (data, binLength) => ({ network_token: summarizeCard(data, binLength) }),
};

export const cardNumber: TokenType<string> = {
  data: luhnNumber(13),
  shown: z.string(),
  container: '/pci/high/',
  fingerprint: '{{ data }}',
  mask: lastFourOf('data'),
  summarize: (number, binLength) => ({ card: summarizeCard({ number }, binLength) }),
  cardNumber: (number) => number,
};
