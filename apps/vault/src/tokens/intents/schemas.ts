import type { z } from 'zod';
import { checkData, typedDataSchema } from '../records/schemas.js';
import { TOKEN_TYPES } from '../types/index.js';

export const intentRequestSchema = typedDataSchema
  .refine(({ type }) => !TOKEN_TYPES[type].isNotForIntents, {
    path: ['type'],
    error: 'This type cannot be held as an intent. Create a token.',
  })
  .transform(checkData);

export type IntentRequest = z.output<typeof intentRequestSchema>;
