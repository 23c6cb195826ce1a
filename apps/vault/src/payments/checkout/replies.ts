import { z } from 'zod';
import { timestamp } from '../../platform/index.js';
import { clientPaymentSchema, paymentSchema, savedCardSchema } from '../charges/replies.js';

const outline = z.object({
  order_id: z.string(),
  amount: z.int(),
  currency: z.string(),
  status: z.enum(['open', 'pending', 'paid', 'expired']),
  cvv_recapture: z.boolean(),
  three_d_secure: z.enum(['automatic', 'always', 'never']).optional(),
  return_url: z.string().optional(),
  accepted_brands: z.array(z.string()).optional(),
  collect_billing_address: z.literal(true).optional(),
});

export const sessionSchema = outline
  .extend({
    id: z.string(),
    customer_id: z.string().nullable(),
    unique_order: z.boolean(),
    payment: paymentSchema.nullable().describe('The latest.'),
    created_at: timestamp,
    expires_at: timestamp,
  })
  .meta({ id: 'CheckoutSession', description: 'An order that a page may pay.' });

export const createdSessionSchema = sessionSchema
  .extend({ client_token: z.string().describe('For the page. No other reply has it.') })
  .meta({ id: 'CreatedCheckoutSession' });

export const clientSessionSchema = outline
  .extend({
    can_save_card: z.boolean(),
    saved_cards: z.array(savedCardSchema),
    payment: clientPaymentSchema.nullable(),
  })
  .meta({ id: 'ClientSession', description: 'All that a page learns of its checkout session.' });

export type Outline = z.output<typeof outline>;
export type SessionReply = z.output<typeof sessionSchema>;
export type ClientSession = z.output<typeof clientSessionSchema>;
