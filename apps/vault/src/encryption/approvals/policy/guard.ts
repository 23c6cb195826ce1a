import { corruptRecord, VaultError, type Reader } from '../../../platform/index.js';
import type { Action, Guard } from '../../customer-keys/guard.js';
import type { GroupFinder } from '../../groups/group.js';
import type { Policy } from './policy.js';

export interface GroupPolicy {
  group_id: string;
  approval_policy: Policy;
}

/** The policies that `action` must meet, each of them in full. */
export async function policiesFor(
  groups: GroupFinder,
  db: Reader,
  { kind, groupIds }: Action,
): Promise<GroupPolicy[]> {
  const policies: GroupPolicy[] = [];
  for (const id of new Set(groupIds)) {
    const group = await groups.find(db, { id });
    // A group that was removed outside the vault must not take its policy with it.
    if (!group) throw corruptRecord();
    const policy = group.approval_policy as Policy | undefined;
    if (policy && (kind !== 'crypto' || policy.protect_crypto_operations)) {
      policies.push({ group_id: id, approval_policy: policy });
    }
  }
  return policies;
}

/** The guard of every direct call: what a policy covers runs only as an approved request. */
export function createGuard(groups: GroupFinder): Guard {
  return async (db, _caller, action) => {
    if ((await policiesFor(groups, db, action)).length === 0) return;
    throw new VaultError(
      'forbidden',
      'This operation requires approval. Ask for it with POST /sys/v1/approval_requests, or add --request-approval to the command.',
    );
  };
}
