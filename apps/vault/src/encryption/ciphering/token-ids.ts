import { encrypt } from '@cloister/fpe';
import { isInBrowser, type Caller } from '../../access/index.js';
import type { Transaction } from '../../platform/index.js';
import type { Encrypt, OpenIdKeys } from '../../tokens/index.js';
import { KEYS_LOCK } from '../customer-keys/store.js';
import type { UsableKey } from '../customer-keys/usable-keys.js';
import type { EncryptionContext } from './encryption.js';
import { requireScheme } from './key-usage.js';
import { authorizeAnyKeyUse, authorizeKeyUse, cryptoAction } from './key-use.js';
import { linkToken } from './queries.js';

/** Opens the keys that the `fpe_encrypt` filters of a token's id name. */
export function createOpenIdKeys({ database, keys, guard }: EncryptionContext): OpenIdKeys {
  async function open(tx: Transaction, caller: Caller, name: string): Promise<UsableKey> {
    // A page's authority is its application's list of expressions, which has been checked.
    const needsPermission = !isInBrowser(caller);
    if (needsPermission) authorizeAnyKeyUse(caller, 'encrypt');
    // Held until the token is stored, so that the key is not destroyed as unused meanwhile.
    await database.lock(tx, KEYS_LOCK);
    const key = await keys.open(tx, { name }, 'encrypt');
    if (needsPermission) authorizeKeyUse(caller, key, 'encrypt');
    await guard(tx, caller, cryptoAction(key));
    return key;
  }

  return async ({ tx, caller, entries }, names) => {
    const encrypters = new Map<string, Encrypt>();
    const kids = new Set<string>();
    for (const name of names) {
      const key = await open(tx, caller, name);
      const scheme = requireScheme(key);
      encrypters.set(name, (text) => encrypt(scheme, key.material, text));
      kids.add(key.kid);
    }
    return {
      encrypters,
      async recordUse({ seq }) {
        for (const kid of kids) {
          await linkToken(tx, kid, seq);
          const message = "For a token's id.";
          entries.push({ entityType: 'key', entityId: kid, operation: 'encrypt', message });
        }
      },
    };
  };
}
