import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { VaultError } from '../../platform/index.js';
import { withChanges } from '../customer-keys/changes.js';
import type { Call } from '../customer-keys/context.js';
import { listRows } from '../customer-keys/queries.js';
import { stampOf } from '../customer-keys/stamp.js';
import { KEYS_LOCK } from '../customer-keys/store.js';
import { hasTemplate } from '../templates/queries.js';
import type { CheckPolicy, Group } from './group.js';
import { logged } from './read.js';
import type { GroupChanges, GroupRequest } from './schemas.js';

/** They are listed in one reply. */
const MAX_GROUPS = 1000;

const FIELDS = ['name', 'description', 'key_name', 'approval_policy'] as const;

type GroupCall = Call & { checkPolicy: CheckPolicy };

async function applied(call: GroupCall, group: Group, changes: GroupChanges): Promise<Group> {
  const { tx, groups, checkPolicy } = call;
  const policy = changes.approval_policy;
  const approval_policy = policy && (await checkPolicy(tx, policy, group.approval_policy));
  const changed = withChanges(group, { ...changes, approval_policy });
  const namesake = await groups.find(tx, { name: changed.name });
  if (namesake && namesake.group_id !== group.group_id)
    throw new VaultError('conflict', 'Another group has this name.');
  // As it will be read back, so that it compares with what is stored.
  return JSON.parse(JSON.stringify(changed)) as Group;
}

export async function createGroup(call: GroupCall, request: GroupRequest): Promise<Group> {
  const { tx, caller, database, groups, audit, now } = call;
  await database.lock(tx, KEYS_LOCK);
  if ((await groups.count(tx)) >= MAX_GROUPS)
    throw new VaultError('conflict', `There are ${MAX_GROUPS} groups. Delete one first.`);
  const empty = { group_id: randomUUID(), name: request.name, created_at: stampOf(now()) };
  const group = await applied(call, empty, request);
  await groups.save(tx, group);
  await audit.record(tx, caller, logged('create', group));
  return group;
}

export async function updateGroup(
  call: GroupCall,
  id: string,
  changes: GroupChanges,
): Promise<Group> {
  const { tx, caller, guard, database, groups, audit } = call;
  await database.lock(tx, KEYS_LOCK);
  const before = await groups.get(tx, { id });
  const after = await applied(call, before, changes);
  const fields = FIELDS.filter((field) => !isDeepStrictEqual(before[field], after[field]));
  if (fields.length === 0) return before;

  const groupId = before.group_id;
  const kind = fields.includes('approval_policy') ? 'policy' : 'update';
  await guard(tx, caller, { kind, groupIds: [groupId], subject: { groupId }, before, after });
  await groups.save(tx, after);
  await audit.record(tx, caller, logged('update', after, fields.join(', ')));
  return after;
}

/** Deleting a group ends its policy, so that policy must allow it. */
export async function deleteGroup(call: Call, id: string): Promise<void> {
  const { tx, caller, guard, database, groups, audit } = call;
  await database.lock(tx, KEYS_LOCK);
  const before = await groups.get(tx, { id });
  const groupId = before.group_id;
  const keys = await listRows(tx, { groupId, column: 'id', direction: 'asc', limit: 1 });
  if (keys.length > 0) {
    const message = 'This group has keys. Move or delete them first, destroyed ones too.';
    throw new VaultError('conflict', message);
  }
  if (await hasTemplate(tx, { group_id: groupId }))
    throw new VaultError('conflict', 'This group has templates. Delete them first.');
  await guard(tx, caller, { kind: 'policy', groupIds: [groupId], subject: { groupId }, before });
  await groups.delete(tx, groupId);
  await audit.record(tx, caller, logged('delete', before));
}
