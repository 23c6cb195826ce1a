import { z } from 'zod';
import { idSchema, numberAsText } from '../../platform/index.js';

const CURRENCIES = new Set(Intl.supportedValuesOf('currency'));
const MAX_AMOUNT = 999_999_999_999;
const AMOUNT = `Must be a whole number of the currency's minor units, from 1 to ${MAX_AMOUNT}: 1999 for 19.99 EUR.`;
const REFERENCE = 'Must be text of 1 to 200 printable characters.';

/** An id that the merchant chose. Half of a surrogate pair would not be stored as it was sent. */
export const referenceSchema = z.preprocess(
  numberAsText,
  z.string(REFERENCE).regex(/^[^\p{Cc}\p{Cs}]{1,200}$/u, REFERENCE),
);

export const orderSchema = z.strictObject({
  amount: z.int(AMOUNT).min(1, AMOUNT).max(MAX_AMOUNT, AMOUNT),
  currency: z
    .string()
    .trim()
    .toUpperCase()
    .refine((code) => CURRENCIES.has(code), 'Must be an ISO 4217 code, such as EUR.'),
  order_id: referenceSchema,
  customer_id: referenceSchema.nullish(),
});

export const paymentRequestSchema = orderSchema.extend({ saved_card_id: idSchema });

export type PaymentRequest = z.output<typeof paymentRequestSchema>;
