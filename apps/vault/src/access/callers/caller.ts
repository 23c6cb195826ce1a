import type { BinLength } from '@cloister/rules';
import type { Mask } from '../applications/mask.js';
import type { Permission } from '../permissions/permissions.js';
import type { Rule } from '../permissions/rules.js';

/** What a caller has been granted. */
export interface Grants {
  permissions: readonly Permission[];
  rules: readonly Rule[];
  /** The grants of whoever delegated these, which they never exceed. */
  ceiling?: Grants;
}

/** Who is making a request: an application, a session that one has authorized, or an approver. */
export interface Caller extends Grants {
  id: string;
  type: 'public' | 'private' | 'management' | 'session' | 'user';
  /** Marks the public key of a checkout session, whose id it has. No application holds it. */
  is_checkout?: true;
  bin_length: BinLength;
  allowed_origins: readonly string[];
  allowed_expressions: readonly string[];
  allow_deduplication: boolean;
  /** The ids of the proxies through which its pages may send. */
  allowed_proxies?: readonly string[];
  /** What it sees when it detokenizes by a template. */
  mask?: Mask;
}

/** A caller, with the key by which it is known. */
export interface Identity {
  caller: Caller;
  keyHash: string;
}

/** Whether a page chooses what the caller sends, and so may be probing for a field's value. */
export function isInBrowser({ type }: Caller): boolean {
  return type === 'public' || type === 'session';
}
