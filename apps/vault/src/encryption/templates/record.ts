import type { ShortestValue } from '@cloister/fpe';
import type { AuditEntry } from '../../access/index.js';
import { VaultError, type Reader, type TemplateRow } from '../../platform/index.js';
import type { Group, GroupFinder } from '../groups/group.js';
import type { Settings, TemplateInfo } from './schemas.js';

/** A template's settings, with what follows from them. */
export type StoredSettings = Settings & { shortest_value?: ShortestValue };

export const settingsOf = (row: Pick<TemplateRow, 'settings'>): StoredSettings =>
  JSON.parse(row.settings) as StoredSettings;

export function presentTemplate(row: TemplateRow): TemplateInfo {
  const { id, group_id, kid, created_by } = row;
  const created_at = new Date(row.created_at).toISOString();
  return { id, group_id, kid, ...settingsOf(row), created_by, created_at };
}

export function entryFor(operation: string, entityId?: string, message?: string): AuditEntry {
  return { entityType: 'template', entityId, operation, message };
}

export async function groupNamed(groups: GroupFinder, db: Reader, name: string): Promise<Group> {
  const group = await groups.find(db, { name });
  if (!group) throw new VaultError('not_found', 'No group has this name.');
  return group;
}
