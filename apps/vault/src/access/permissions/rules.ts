import { z } from 'zod';
import { PERMISSIONS } from './permissions.js';

/** A path that tokens are filed under. The closing slash keeps `/a/` from covering `/ab/`. */
export const containerSchema = z
  .string()
  .max(200)
  .regex(/^\/([\w-]+\/)*$/, 'Must be a path such as /pci/high/, of letters, digits, - and _.')
  .toLowerCase();

export const permissionSchema = z.enum(PERMISSIONS).meta({ id: 'Permission' });

/** From the least that a caller may see of a token's data to the most. */
export const TRANSFORMS = ['redact', 'mask', 'reveal'] as const;
export type Transform = (typeof TRANSFORMS)[number];

const conditionSchema = z
  .strictObject({
    attribute: z.enum(['id', 'container']),
    operator: z.enum(['equals', 'starts_with']),
    value: z.string().min(1).max(400),
  })
  .overwrite((it) => (it.attribute === 'id' ? it : { ...it, value: it.value.toLowerCase() }));

export type Condition = z.output<typeof conditionSchema>;

export const ruleSchema = z
  .strictObject({
    description: z.string().max(200).optional(),
    priority: z.int().min(1),
    container: containerSchema.optional(),
    conditions: z.array(conditionSchema).min(1).max(10).optional(),
    transform: z.enum(TRANSFORMS),
    permissions: z.array(permissionSchema).min(1),
  })
  .refine(({ container, conditions }) => !container !== !conditions, {
    path: ['container'],
    error: 'Give either a container or conditions.',
  });

/** Grants permissions in a container and those below it, or on what meets its conditions. */
export type Rule = z.output<typeof ruleSchema>;
