import { z } from 'zod';
import { descriptionSchema, nameSchema } from '../customer-keys/schemas.js';

/** `null` removes a setting. */
export const groupChangesSchema = z.strictObject({
  name: nameSchema.optional(),
  description: descriptionSchema.nullish(),
  key_name: nameSchema.nullish(),
  approval_policy: z.record(z.string(), z.unknown()).nullish(),
});

export const groupRequestSchema = groupChangesSchema.extend({ name: nameSchema });

export type GroupChanges = z.output<typeof groupChangesSchema>;
export type GroupRequest = z.output<typeof groupRequestSchema>;
