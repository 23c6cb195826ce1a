import { z } from 'zod';
import { stamp } from './stamp.js';

/** In the only order in which a key passes through them. */
export const STATES = ['PreActive', 'Active', 'Deactivated', 'Compromised', 'Destroyed'] as const;
export type State = (typeof STATES)[number];

/** APPMANAGEABLE changes nothing here. Fortanix's clients send it as a matter of course. */
export const KEY_OPS = ['ENCRYPT', 'DECRYPT', 'MASKDECRYPT', 'EXPORT', 'APPMANAGEABLE'] as const;
export type KeyOp = (typeof KEY_OPS)[number];

export const KEY_SIZES = [128, 192, 256] as const;

/** Each reason to revoke a key, and the state that it leads to. */
export const REVOCATIONS = {
  Unspecified: 'Deactivated',
  KeyCompromise: 'Compromised',
  CACompromise: 'Compromised',
  AffiliationChanged: 'Deactivated',
  AffiliationChange: 'Deactivated',
  Superseded: 'Deactivated',
  CessationOfOperation: 'Deactivated',
  PrivilegeWithdrawn: 'Deactivated',
} as const satisfies Record<string, State>;

const revocation = z.object({
  code: z.enum(Object.keys(REVOCATIONS) as (keyof typeof REVOCATIONS)[]),
  message: z.string().optional(),
  // Spelled as Fortanix spells it.
  compromise_occurance_date: stamp.optional(),
});

const rotationPolicy = z.object({
  interval_days: z.int().optional(),
  interval_months: z.int().optional(),
  effective_at: stamp.optional(),
  deactivate_rotated_key: z.boolean(),
});

export const shortestValueSchema = z.object({ length: z.int(), example: z.string() }).meta({
  id: 'ShortestValue',
  description: 'Only if the format has shorter values, which have too few tokens.',
});

/** A key as the API shows it. */
export const keySchema = z
  .object({
    kid: z.string(),
    name: z.string(),
    description: z.string().optional(),
    obj_type: z.literal('AES'),
    key_size: z.int(),
    key_ops: z.array(z.enum(KEY_OPS)),
    group_id: z.string().optional(),
    custom_metadata: z.record(z.string(), z.string()).optional(),
    fpe: z.record(z.string(), z.unknown()).optional(),
    shortest_value: shortestValueSchema.optional(),
    decrypt_by_name: z.boolean().optional().describe('False demands the kid of whoever decrypts.'),
    origin: z.enum(['Generated', 'External']),
    creator: z.union([z.object({ app: z.string() }), z.literal('system')]),
    created_at: stamp,
    state: z.enum(STATES),
    enabled: z.boolean(),
    disable_on_deactivation: z.boolean(),
    activation_date: stamp.optional(),
    deactivation_date: stamp.optional(),
    compromise_date: stamp.optional(),
    destruction_date: stamp.optional(),
    revocation_reason: revocation.optional(),
    rotation_policy: rotationPolicy.optional(),
    scheduled_rotation: stamp.optional(),
    links: z
      .object({ replaced: z.string().optional(), replacement: z.string().optional() })
      .optional(),
  })
  .meta({ id: 'EncryptionKey' });

export const exportedKeySchema = keySchema
  .extend({ value: z.string().describe('The material, in base64.') })
  .meta({ id: 'ExportedKey' });

export type Revocation = z.output<typeof revocation>;
export type RotationPolicy = z.output<typeof rotationPolicy>;
export type KeyInfo = z.output<typeof keySchema>;

/** A key as it is sealed. */
export interface Key {
  info: KeyInfo;
  /** The material, in base64. A destroyed key has none. */
  value?: string;
  /** For how many milliseconds a revoked key was meant to be active, if it had an end. */
  plannedLife?: number;
}
