import { z } from 'zod';
import { PERMISSIONS } from './permissions.js';

/** A path that tokens are filed under. The closing slash keeps `/a/` from covering `/ab/`. */
export const containerSchema = z
  .string()
  .max(200)
  .regex(/^\/([\w-]+\/)*$/, 'Must be a path such as /pci/high/, of letters, digits, - and _.')
  .toLowerCase();

export const permissionSchema = z.enum(PERMISSIONS);

export const ruleSchema = z.strictObject({
  description: z.string().max(200).optional(),
  priority: z.int().min(1),
  container: containerSchema,
  transform: z.enum(['redact', 'mask', 'reveal']),
  permissions: z.array(permissionSchema).min(1),
});

/** Grants permissions within a container and those below it. */
export type Rule = z.output<typeof ruleSchema>;

/** How much of a token's data a caller sees. */
export type Transform = Rule['transform'];
