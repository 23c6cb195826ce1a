import { z } from 'zod';
import { descriptionSchema, nameSchema } from '../customer-keys/schemas.js';
import { withAtMost } from '../http/sizes.js';

/** More than the largest policy has. */
const MAX_POLICY_VALUES = 2_000;

/** `null` removes a setting. */
export const groupChangesSchema = z.strictObject({
  name: nameSchema.optional(),
  description: descriptionSchema.nullish(),
  key_name: nameSchema.nullish(),
  approval_policy: withAtMost(MAX_POLICY_VALUES, z.record(z.string(), z.unknown())).nullish(),
});

export const groupRequestSchema = groupChangesSchema.extend({ name: nameSchema });

export type GroupChanges = z.output<typeof groupChangesSchema>;
export type GroupRequest = z.output<typeof groupRequestSchema>;
