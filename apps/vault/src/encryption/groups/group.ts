import type { Reader } from '../../platform/index.js';

export type GroupReference = { id: string } | { name: string };

/** A group of keys, as it is stored and as the API shows it. */
export interface Group {
  group_id: string;
  name: string;
  description?: string;
  /** The key that the group's templates use. A name, so that it follows a rotation. */
  key_name?: string;
  /** Opaque here: `CheckPolicy` made it, and the guard reads it. */
  approval_policy?: object;
  created_at: string;
}

export interface GroupFinder {
  /** Checks no caller. */
  find(db: Reader, reference: GroupReference): Promise<Group | undefined>;
  /** Every group, but for any whose row is damaged. */
  listIntact(db: Reader): Promise<Group[]>;
}

/** Gives the policy to store and show for a request's `approval_policy`, or throws `invalid`. */
export type CheckPolicy = (db: Reader, policy: unknown, previous?: object) => Promise<object>;
