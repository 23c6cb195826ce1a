import type { ApiKeyRow, ApplicationRow } from '../../platform/index.js';
import type { Application, ApplicationRequest } from './schemas.js';

/** A key as the API shows it. `created_by` is null for the `cloister` command. */
export interface KeyInfo {
  id: string;
  created_by: string | null;
  created_at: string;
  /** Set once it has been rotated with a grace period. */
  expires_at: string | null;
}

/** A new key with its text, which is shown this once. */
export type IssuedKey = KeyInfo & { key: string };

/** An application as the API shows it. */
export interface ApplicationInfo extends Application {
  keys: KeyInfo[];
  /** Only in the reply that creates it. */
  key?: string;
  created_by: string | null;
  created_at: string;
  modified_by: string | null;
  modified_at: string | null;
}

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
