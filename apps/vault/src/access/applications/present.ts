import type { ApiKeyRow, ApplicationRow } from '../../platform/index.js';
import type { ApplicationInfo, KeyInfo } from './replies.js';
import type { ApplicationRequest } from './schemas.js';

const isoOrNull = (time: number | null) => (time === null ? null : new Date(time).toISOString());

export function settingsOf(row: Pick<ApplicationRow, 'type' | 'settings'>): ApplicationRequest {
  return { type: row.type, ...(JSON.parse(row.settings) as Omit<ApplicationRequest, 'type'>) };
}

export function presentKey({ id, created_by, created_at, expires_at }: ApiKeyRow): KeyInfo {
  return {
    id,
    created_by,
    created_at: new Date(created_at).toISOString(),
    expires_at: isoOrNull(expires_at),
  };
}

export function presentApplication(row: ApplicationRow, keys: KeyInfo[]): ApplicationInfo {
  return {
    id: row.id,
    ...settingsOf(row),
    keys,
    created_by: row.created_by,
    created_at: new Date(row.created_at).toISOString(),
    modified_by: row.modified_by,
    modified_at: isoOrNull(row.modified_at),
  };
}
