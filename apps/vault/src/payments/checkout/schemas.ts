import { DEFAULT_CARD_TYPES, findBrand, toAsciiDigits } from '@cloister/rules';
import countries from 'i18n-iso-countries/index.js';
import { z } from 'zod';
import { idSchema, timeSchema } from '../../platform/index.js';
import { orderSchema } from '../charges/schemas.js';
import type { BillingAddress } from '../processors/processor.js';

const BRANDS = `Must be one of ${DEFAULT_CARD_TYPES.map(({ type }) => type).join(', ')}.`;
const POSTAL_CODE = 'Must be 1 to 20 printable characters.';

const brandSchema = z
  .string(BRANDS)
  .transform((name) => findBrand(name.trim())?.type)
  .pipe(z.string(BRANDS));

const addressSchema = z
  .strictObject({
    country: z
      .string()
      .trim()
      .toUpperCase()
      .refine(
        (code) => /^[A-Z]{2}$/.test(code) && countries.isValid(code),
        'Must be an ISO 3166 code, such as DE.',
      ),
    postal_code: z
      .string(POSTAL_CODE)
      .trim()
      .overwrite(toAsciiDigits)
      .regex(/^\P{C}{1,20}$/u, POSTAL_CODE)
      .optional(),
  })
  .transform(({ country, postal_code }): BillingAddress => ({ country, postalCode: postal_code }));

export const sessionRequestSchema = orderSchema.extend({
  cvv_recapture: z
    .boolean()
    .optional()
    .describe('Whether a saved card needs its code again. It does by default.'),
  unique_order: z
    .boolean()
    .optional()
    .describe('Whether the order can be paid only once, in any session.'),
  three_d_secure: z.enum(['automatic', 'always', 'never']).nullish(),
  return_url: z
    .string()
    .trim()
    .min(1)
    .max(2000)
    .nullish()
    .describe('Your page, for a shopper who is redirected to their bank.'),
  accepted_brands: z.array(brandSchema).min(1).max(DEFAULT_CARD_TYPES.length).nullish(),
  collect_billing_address: z.boolean().optional(),
  expires_at: timeSchema.optional(),
});

export const sessionPatchSchema = sessionRequestSchema.partial();

export type SessionRequest = z.output<typeof sessionRequestSchema>;
export type SessionPatch = z.output<typeof sessionPatchSchema>;

export interface NewCardChoice {
  token_intent_id: string;
  save_card: boolean;
  network: string | null;
}

const totalSchema = orderSchema.pick({ amount: true, currency: true });

/** All that a page may say about a payment: which card, and what total its shopper agreed to. */
export type CardChoice = (NewCardChoice | { saved_card_id: string }) & {
  shown_total?: z.output<typeof totalSchema>;
  billing_address?: BillingAddress;
};

export const cardChoiceSchema = z
  .strictObject({
    token_intent_id: idSchema.optional(),
    save_card: z.boolean().optional(),
    network: z
      .string()
      .regex(/^[a-z][a-z-]{1,39}$/, "Must be a brand's id, such as cartes-bancaires.")
      .nullish(),
    saved_card_id: idSchema.optional(),
    shown_total: totalSchema.optional(),
    billing_address: addressSchema.optional(),
  })
  .transform((body, context): CardChoice => {
    const { token_intent_id, saved_card_id, save_card = false, network = null, ...more } = body;
    if (token_intent_id && !saved_card_id) return { token_intent_id, save_card, network, ...more };
    if (saved_card_id && !token_intent_id && !save_card && !network)
      return { saved_card_id, ...more };
    const message =
      'Give either token_intent_id, with any save_card and network, or saved_card_id.';
    context.addIssue({ code: 'custom', message });
    return z.NEVER;
  });
