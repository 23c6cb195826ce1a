import { z } from 'zod';
import { timestamp } from '../../platform/index.js';
import { cardSummarySchema } from '../../tokens/index.js';
import { STATUSES } from './providers/provider.js';

export const networkTokenSchema = z
  .object({
    id: z.string(),
    status: z.enum(STATUSES),
    data: z
      .object({ number: z.string(), expiration_month: z.int(), expiration_year: z.int() })
      .optional(),
    network_token: cardSummarySchema.optional(),
    card: cardSummarySchema.optional(),
    par: z
      .string()
      .optional()
      .describe('The payment account reference, which it shares with its card.'),
    token_id: z.string().optional(),
    token_intent_id: z.string().optional(),
    created_by: z.string().optional(),
    created_at: timestamp,
    modified_by: z.string().optional(),
    modified_at: timestamp.optional(),
    _extras: z.object({ deduplicated: z.boolean() }).optional(),
  })
  .meta({ id: 'NetworkToken', description: "A card network's stand-in for a card." });

export const cryptogramSchema = z
  .object({ cryptogram: z.string(), eci: z.string().optional() })
  .meta({ id: 'Cryptogram' });

export const accountSchema = z
  .object({
    card_art: z.record(z.string(), z.unknown()).optional().describe('As the provider gives it.'),
  })
  .meta({ id: 'NetworkTokenAccount' });

export type NetworkTokenReply = z.output<typeof networkTokenSchema>;
export type AccountReply = z.output<typeof accountSchema>;
