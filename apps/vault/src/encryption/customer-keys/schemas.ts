import { z } from 'zod';
import { queryFlag, scalarText, uuidSchema } from '../../platform/index.js';
import { withAtMost } from '../http/sizes.js';
import { ignoringNulls, unusedFields, withoutUnused } from './fortanix.js';
import { fpeSchema } from './fpe-setting.js';
import { KEY_OPS, KEY_SIZES, REVOCATIONS, STATES, type Revocation } from './key.js';
import { stampSchema } from './stamp.js';
import type { KeyReference } from './usable-keys.js';

const line = (length: number) =>
  z
    .string()
    .trim()
    // Normalizing takes the square of the length of a run of accents.
    .max(4 * length, { abort: true, error: `Must have at most ${length} characters.` })
    .normalize()
    .min(1)
    .max(length)
    .regex(/^[^\p{Cc}\p{Cs}]*$/u, 'Must have no control characters.');

export const nameSchema = line(200);
export const descriptionSchema = z.string().max(1000);

/** Rotation makes the old key's name longer than one may choose. */
const storedName = line(300);

const rotationPolicy = z
  .strictObject({
    interval_days: z.int().min(1).max(36_500).optional(),
    interval_months: z.int().min(1).max(1200).optional(),
    effective_at: stampSchema.optional(),
    deactivate_rotated_key: z.boolean().default(false),
  })
  .refine(
    (policy) => !policy.interval_days !== !policy.interval_months,
    'Give either interval_days or interval_months.',
  );

const settings = z
  .strictObject({
    description: descriptionSchema,
    obj_type: z.literal('AES'),
    key_size: z.literal(KEY_SIZES),
    key_ops: withAtMost(100, z.array(z.enum(KEY_OPS))).transform((ops) =>
      KEY_OPS.filter((op) => ops.includes(op)),
    ),
    group_id: uuidSchema,
    custom_metadata: z
      .record(z.string().min(1).max(100), scalarText(z.string().max(500)))
      .refine((entries) => Object.keys(entries).length <= 50, 'May have at most 50 entries.'),
    fpe: fpeSchema,
    decrypt_by_name: z.boolean(),
    enabled: z.boolean(),
    disable_on_deactivation: z.boolean(),
    activation_date: stampSchema,
    deactivation_date: stampSchema,
    rotation_policy: rotationPolicy,
  })
  .partial()
  .extend(unusedFields);

const generation = settings.extend({
  name: nameSchema,
  state: z.enum(['PreActive', 'Active']).optional(),
});

const importing = generation.extend({
  value: z
    .base64('Must be base64.')
    .refine(
      (value) => KEY_SIZES.some((bits) => bits === Buffer.byteLength(value, 'base64') * 8),
      'Must be 16, 24 or 32 bytes.',
    ),
});

export const generationSchema = ignoringNulls(generation.transform(withoutUnused));
export const importSchema = ignoringNulls(importing.transform(withoutUnused));

/** `null` removes a setting. */
export const changesSchema = settings
  .extend({
    name: nameSchema.optional(),
    description: settings.shape.description.nullable(),
    group_id: settings.shape.group_id.nullable(),
    custom_metadata: settings.shape.custom_metadata.nullable(),
    activation_date: settings.shape.activation_date.nullable(),
    deactivation_date: settings.shape.deactivation_date.nullable(),
    rotation_policy: settings.shape.rotation_policy.nullable(),
  })
  .transform(withoutUnused);

const reference = { kid: uuidSchema.optional(), name: storedName.optional() };

export function referenceIn(
  given: { kid?: string; name?: string },
  context: z.RefinementCtx,
): KeyReference {
  const { kid, name } = given;
  if (kid !== undefined && name === undefined) return { kid };
  if (name !== undefined && kid === undefined) return { name };
  context.addIssue({ code: 'custom', message: 'Give either a kid or a name.' });
  return z.NEVER;
}

export const referenceSchema = z.strictObject(reference).transform(referenceIn);

export const rotationSchema = ignoringNulls(
  settings
    .omit({ activation_date: true })
    .extend({ ...reference, deactivate_rotated_key: z.boolean().default(false) })
    .superRefine((given, context) => void referenceIn(given, context))
    .transform(withoutUnused),
);

export const revocationSchema = z.strictObject({
  code: z.enum(Object.keys(REVOCATIONS) as Revocation['code'][]),
  message: descriptionSchema.optional(),
  compromise_occurance_date: stampSchema.optional(),
});

export const METADATA_FILTER = 'custom_metadata.';

const filters = z.object({
  name: storedName.optional(),
  group_id: uuidSchema.optional(),
  creator: uuidSchema.optional(),
  obj_type: z.literal('AES').optional(),
  state: z.enum(STATES).optional(),
  enabled: queryFlag.optional(),
  show_destroyed: queryFlag.default(false),
  sort: z.enum(['name:asc', 'name:desc', 'kid:asc', 'kid:desc']).default('name:asc'),
  start: storedName.optional(),
  limit: z.coerce.number().int().min(1).max(1000).default(100),
  offset: z.coerce.number().int().min(0).default(0),
  // Fortanix's clients send these with every list. There is nothing for them to show.
  show_deleted: queryFlag.optional(),
  show_pub_key: queryFlag.optional(),
  show_value: z.literal('false', 'Only an export shows a value.').optional(),
});

export const listingSchema = filters.loose().superRefine((query, context) => {
  const isKnown = (name: string) =>
    Object.hasOwn(filters.shape, name) || name.startsWith(METADATA_FILTER);
  const keys = Object.keys(query).filter((name) => !isKnown(name));
  if (keys.length > 0) context.addIssue({ code: 'unrecognized_keys', keys });
});

export type Generation = z.output<typeof generationSchema>;
export type Changes = z.output<typeof changesSchema>;
export type Rotation = z.output<typeof rotationSchema>;
export type Listing = z.output<typeof listingSchema>;
