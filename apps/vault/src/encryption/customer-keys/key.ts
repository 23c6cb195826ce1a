import type { ShortestValue } from '@cloister/fpe';
import type { Stamp } from './stamp.js';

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

export interface Revocation {
  code: keyof typeof REVOCATIONS;
  message?: string;
  /** Spelled as Fortanix spells it. */
  compromise_occurance_date?: Stamp;
}

export interface RotationPolicy {
  interval_days?: number;
  interval_months?: number;
  effective_at?: Stamp;
  deactivate_rotated_key: boolean;
}

/** A key as the API shows it. */
export interface KeyInfo {
  kid: string;
  name: string;
  description?: string;
  obj_type: 'AES';
  key_size: number;
  key_ops: KeyOp[];
  group_id?: string;
  custom_metadata?: Record<string, string>;
  fpe?: Record<string, unknown>;
  /** Only if the format has shorter values, which have too few tokens. */
  shortest_value?: ShortestValue;
  /** `false` demands the kid of whoever decrypts. */
  decrypt_by_name?: boolean;
  origin: 'Generated' | 'External';
  creator: { app: string } | 'system';
  created_at: Stamp;
  state: State;
  enabled: boolean;
  disable_on_deactivation: boolean;
  activation_date?: Stamp;
  deactivation_date?: Stamp;
  compromise_date?: Stamp;
  destruction_date?: Stamp;
  revocation_reason?: Revocation;
  rotation_policy?: RotationPolicy;
  scheduled_rotation?: Stamp;
  links?: { replaced?: string; replacement?: string };
}

/** A key as it is sealed. */
export interface Key {
  info: KeyInfo;
  /** The material, in base64. A destroyed key has none. */
  value?: string;
  /** For how many milliseconds a revoked key was meant to be active, if it had an end. */
  plannedLife?: number;
}
