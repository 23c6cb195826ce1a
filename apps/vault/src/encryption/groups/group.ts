import { z } from 'zod';
import type { Reader } from '../../platform/index.js';

export type GroupReference = { id: string } | { name: string };

/** A group of keys, as it is stored and as the API shows it. */
export const groupSchema = z
  .object({
    group_id: z.string(),
    name: z.string(),
    description: z.string().optional(),
    key_name: z
      .string()
      .optional()
      .describe("The key that the group's templates use. A name, so that it follows a rotation."),
    // Opaque here: `CheckPolicy` made it, and the guard reads it.
    approval_policy: z.custom<object>().meta({ type: 'object' }).optional(),
    created_at: z.string(),
  })
  .meta({ id: 'Group' });

export type Group = z.output<typeof groupSchema>;

export interface GroupFinder {
  /** Checks no caller. */
  find(db: Reader, reference: GroupReference): Promise<Group | undefined>;
  /** Every group, but for any whose row is damaged. */
  listIntact(db: Reader): Promise<Group[]>;
}

/** Gives the policy to store and show for a request's `approval_policy`, or throws `invalid`. */
export type CheckPolicy = (db: Reader, policy: unknown, previous?: object) => Promise<object>;
