import { z } from 'zod';
import { idSchema, timeSchema } from '../../platform/index.js';
import { orderSchema } from '../charges/schemas.js';

export const sessionRequestSchema = orderSchema.extend({
  cvv_recapture: z.boolean().optional(),
  unique_order: z.boolean().optional(),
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
  })
  .transform((body, context): CardChoice => {
    const { token_intent_id, saved_card_id, save_card = false, network = null, shown_total } = body;
    if (token_intent_id && !saved_card_id)
      return { token_intent_id, save_card, network, shown_total };
    if (saved_card_id && !token_intent_id && !save_card && !network)
      return { saved_card_id, shown_total };
    const message =
      'Give either token_intent_id, with any save_card and network, or saved_card_id.';
    context.addIssue({ code: 'custom', message });
    return z.NEVER;
  });
