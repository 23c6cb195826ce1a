import { authorize, type AuditEntry, type Manager } from '../../access/index.js';
import type { KeyContext } from '../customer-keys/context.js';
import type { Group, GroupReference } from './group.js';

export interface GroupReader {
  read(caller: Manager, reference: GroupReference): Promise<Group>;
  list(caller: Manager): Promise<Group[]>;
}

export function logged(operation: string, { group_id }: Group, message?: string): AuditEntry {
  return { entityType: 'group', entityId: group_id, operation, message };
}

export function createGroupReader({ database, groups, audit }: KeyContext): GroupReader {
  return {
    async read(caller, reference) {
      authorize(caller, 'group:read');
      const group = await groups.get(database.reader, reference);
      await audit.append(caller, logged('read', group));
      return group;
    },
    async list(caller) {
      authorize(caller, 'group:read');
      const all = await groups.list(database.reader);
      await audit.append(caller, ...all.map((group) => logged('read', group)));
      return all;
    },
  };
}
