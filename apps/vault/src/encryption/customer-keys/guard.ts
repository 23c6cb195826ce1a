import type { Manager } from '../../access/index.js';
import type { Reader } from '../../platform/index.js';

export const ACTION_KINDS = [
  'rotate',
  'revoke',
  'destroy',
  'delete',
  'export',
  'move',
  'update',
  'policy',
  'crypto',
  'create_template',
  'delete_template',
] as const;

/** Something that a group's policy may demand approval for. */
export interface Action {
  kind: (typeof ACTION_KINDS)[number];
  /** Every group whose policy applies. */
  groupIds: readonly string[];
  subject: { kid: string } | { groupId: string };
  /** The old view, with no key material. */
  before?: object;
  /** The new view, with no key material. */
  after?: object;
}

/** Resolves if `action` may run now. It is called once, before anything is changed or shown. */
export type Guard = (db: Reader, caller: Manager, action: Action) => Promise<void>;
