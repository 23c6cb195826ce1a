import type { z } from 'zod';
import { checkData, typedDataSchema } from '../tokens/schemas.js';

export const intentRequestSchema = typedDataSchema.transform(checkData);

export type IntentRequest = z.output<typeof intentRequestSchema>;
