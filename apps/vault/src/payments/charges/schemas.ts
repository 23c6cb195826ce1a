import { z } from 'zod';
import {
  idSchema,
  numberAsText,
  pageSize,
  repeatable,
  timeSchema,
  type FailureCode,
} from '../../platform/index.js';
import { failureCodeSchema } from '../processors/failures.js';
import { isCurrency } from './currencies.js';

const MAX_AMOUNT = 999_999_999_999;
const AMOUNT = `Must be a whole number of the currency's minor units, from 1 to ${MAX_AMOUNT}: 1999 for 19.99 EUR.`;
const REFERENCE = 'Must be text of 1 to 200 printable characters.';

/** An id that the merchant chose. Half of a surrogate pair would not be stored as it was sent. */
export const referenceSchema = z.preprocess(
  numberAsText,
  z.string(REFERENCE).regex(/^[^\p{Cc}\p{Cs}]{1,200}$/u, REFERENCE),
);

export const orderSchema = z.strictObject({
  amount: z
    .int(AMOUNT)
    .min(1, AMOUNT)
    .max(MAX_AMOUNT, AMOUNT)
    .describe("In the currency's minor units: 1999 is 19.99 EUR."),
  currency: z
    .string()
    .trim()
    .toUpperCase()
    .refine(isCurrency, 'Must be an ISO 4217 code, such as EUR.'),
  order_id: referenceSchema,
  customer_id: referenceSchema
    .nullish()
    .describe('Whose saved cards may be used. Take it from your own sign-in.'),
});

/** An empty one matches nothing: dropping it would let every order or customer through. */
const filter = z.preprocess(
  numberAsText,
  z.string(REFERENCE).regex(/^[^\p{Cc}\p{Cs}]{0,200}$/u, REFERENCE),
);

export const paymentRequestSchema = orderSchema.extend({
  saved_card_id: idSchema,
  customer_id: filter.nullish(),
  recurring_type: z
    .enum(
      ['subscription', 'instalment', 'installment', 'unscheduled'],
      'Must be subscription, instalment or unscheduled.',
    )
    .transform((type) => (type === 'installment' ? 'instalment' : type))
    .optional(),
});

export type PaymentRequest = z.output<typeof paymentRequestSchema>;

export const paymentListingSchema = z.strictObject({
  order_id: filter.optional(),
  customer_id: filter.optional(),
  status: repeatable(z.enum(['pending', 'authorized', 'declined', 'failed'])),
  start_date: timeSchema.optional(),
  end_date: timeSchema.optional(),
  start: z
    .string()
    .regex(/^\d{1,15}_[\da-f-]{36}$/, 'Must be the "next" of an earlier page.')
    .optional(),
  size: pageSize,
});

export type PaymentListing = z.output<typeof paymentListingSchema>;

export const customerSchema = z.strictObject({ customer_id: referenceSchema });

const refusal = <Status extends string>(status: Status, usualCode: FailureCode) =>
  z.strictObject({
    status: z.literal(status),
    processor_reference: referenceSchema.optional(),
    failure_code: failureCodeSchema.default(usualCode),
    network_transaction_id: z.never('Only an authorized payment has one.').optional(),
  });

/** What an operator has found out at the processor. */
export const settlementSchema = z.discriminatedUnion(
  'status',
  [
    z.strictObject({
      status: z.literal('authorized'),
      processor_reference: referenceSchema.optional(),
      network_transaction_id: referenceSchema.optional(),
      failure_code: z.never('An authorized payment has none.').optional(),
    }),
    refusal('declined', 'card_declined'),
    refusal('failed', 'processor_error'),
  ],
  'Must be authorized, declined or failed.',
);

export type Settlement = z.output<typeof settlementSchema>;
