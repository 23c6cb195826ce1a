import { z } from 'zod';
import { PAGINATION, timestamp } from '../../platform/index.js';
import { failureCodeSchema } from '../processors/failures.js';

const text = z.string().nullable();

export const clientPaymentSchema = z
  .object({
    id: z.string(),
    order_id: z.string(),
    status: z
      .enum(['pending', 'authorized', 'declined', 'failed'])
      .describe('Only `pending` ever changes.'),
    card: z.object({ last4: text, network: text }),
    failure: z
      .object({
        code: failureCodeSchema,
        message: z.string().describe('It may be shown to a shopper.'),
      })
      .nullable(),
    next_action: z
      .object({ type: z.literal('challenge'), url: z.string(), expires_at: timestamp })
      .nullish()
      .describe('Only if the session has 3-D Secure.'),
    three_d_secure: z
      .object({ challenged: z.boolean(), liability_shifted: z.boolean() })
      .optional(),
  })
  .meta({ id: 'ClientPayment', description: 'All that a page learns of a payment.' });

export const paymentSchema = clientPaymentSchema
  .extend({
    amount: z.int().describe("In the currency's minor units."),
    currency: z.string(),
    customer_id: text,
    application_id: z.string(),
    checkout_session_id: text,
    initiator: z.enum(['customer', 'merchant']),
    recurring_type: z.enum(['subscription', 'instalment', 'unscheduled']).nullable(),
    decline_code: text.describe("The processor's own code for a refusal."),
    can_retry: z
      .boolean()
      .nullable()
      .describe(
        'Whether the same charge may be tried again. Null unless it was refused, or if nobody knows.',
      ),
    credential: z.enum(['card', 'network_token']),
    saved_card_id: text.describe('The saved card that was charged, or that this payment saved.'),
    save_failure: z
      .object({
        code: z.enum(['card_unavailable', 'token_refused', 'vault_error']),
        message: z.string(),
      })
      .nullable(),
    processor: z.string(),
    processor_reference: text,
    network_transaction_id: text,
    network_link_id: text,
    created_at: timestamp,
    settled_at: timestamp.nullable(),
  })
  .meta({ id: 'Payment', description: 'One attempt to charge a card.' });

export const paymentListSchema = z
  .object({ pagination: PAGINATION.cursor, data: z.array(paymentSchema) })
  .meta({ id: 'PaymentList' });

export const savedCardSchema = z
  .object({
    id: z.string().describe("Its token's id."),
    network: text,
    last4: text,
    expiration_month: z.int(),
    expiration_year: z.int(),
    is_expired: z.boolean(),
  })
  .meta({ id: 'ClientSavedCard' });

const listedCardSchema = savedCardSchema
  .extend({ customer_id: z.string() })
  .meta({ id: 'SavedCard' });

export const savedCardListSchema = z
  .object({ data: z.array(listedCardSchema) })
  .meta({ id: 'SavedCardList' });

export type ClientPayment = z.output<typeof clientPaymentSchema>;
export type PaymentReply = z.output<typeof paymentSchema>;
export type PaymentPage = z.output<typeof paymentListSchema>;
export type CardReply = z.output<typeof savedCardSchema>;
export type CardList = z.output<typeof savedCardListSchema>;
