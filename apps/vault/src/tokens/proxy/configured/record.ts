import { TIMEOUT_SECONDS, type Keyring, type ProxyRow } from '../../../platform/index.js';
import type { ProxyInfo, ProxySettings } from './schemas.js';

type Identity = Pick<ProxyRow, 'id' | 'key_hash'>;
type SettingsColumns = Pick<ProxyRow, 'lowercase_name' | 'key_version' | 'ciphertext'>;

/** With the key's hash, so that whoever can write to the database cannot put in a key of their own. */
const contextOf = ({ id, key_hash }: Identity) => `proxies/${id}/${key_hash}`;

/** All settings are encrypted: a secret may be in the destination's URL or in a transform, too. */
export function sealSettings(
  keyring: Keyring,
  identity: Identity,
  settings: ProxySettings,
): SettingsColumns {
  const sealed = keyring.seal(JSON.stringify(settings), contextOf(identity));
  return { ...sealed, lowercase_name: settings.name.toLowerCase() };
}

export function unsealSettings(keyring: Keyring, row: ProxyRow): ProxySettings {
  return JSON.parse(keyring.unseal(row, contextOf(row))) as ProxySettings;
}

export function presentProxy(keyring: Keyring, row: ProxyRow): ProxyInfo {
  const { application, ...settings } = unsealSettings(keyring, row);
  return {
    id: row.id,
    ...settings,
    application_id: application?.id,
    state: 'active',
    timeout: TIMEOUT_SECONDS,
    created_by: row.created_by,
    created_at: new Date(row.created_at).toISOString(),
    modified_by: row.modified_by ?? undefined,
    modified_at: row.modified_at === null ? undefined : new Date(row.modified_at).toISOString(),
  };
}
