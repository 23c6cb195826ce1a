import { z } from 'zod';
import { tokenFields } from '../records/replies.js';
import { checkData, typedDataOf, typedDataSchema } from '../records/schemas.js';
import { TOKEN_TYPE_NAMES, TOKEN_TYPES } from '../types/index.js';

export const intentRequestSchema = typedDataSchema
  .refine(({ type }) => !TOKEN_TYPES[type].isNotForIntents, {
    path: ['type'],
    error: 'This type cannot be held as an intent. Create a token.',
  })
  .transform(checkData);

export type IntentRequest = z.output<typeof intentRequestSchema>;

export const describedIntentRequest = z.union(
  typedDataOf(TOKEN_TYPE_NAMES.filter((type) => !TOKEN_TYPES[type].isNotForIntents)),
);

export const intentSchema = tokenFields
  .pick({
    id: true,
    card: true,
    bank: true,
    iban: true,
    fingerprint: true,
    created_by: true,
    created_at: true,
    expires_at: true,
  })
  .extend({ type: z.string() })
  .meta({
    id: 'TokenIntent',
    description: 'Data that is held for a day, without becoming a token.',
  });

export type IntentReply = z.output<typeof intentSchema>;
