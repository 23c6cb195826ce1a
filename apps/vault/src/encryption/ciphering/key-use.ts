import { authorize, decide, type Grants } from '../../access/index.js';
import { VaultError } from '../../platform/index.js';
import type { Action } from '../customer-keys/guard.js';
import { containerOf, type UsableKey } from '../customer-keys/usable-keys.js';

export type Use = 'encrypt' | 'decrypt';

const PERMISSIONS = {
  encrypt: ['key:encrypt'],
  decrypt: ['key:decrypt', 'key:decrypt-masked'],
} as const;

/** Refuses a caller that may put no key at all to any of `uses`, before it learns of one. */
export function authorizeAnyKeyUse(caller: Grants, ...uses: [Use, ...Use[]]): void {
  const permissions = uses.flatMap((use) => PERMISSIONS[use]);
  if (!permissions.some((it) => decide(caller, it))) authorize(caller, `key:${uses[0]}`);
}

/** Throws unless `caller` may put `key` to `use`. Says whether what it decrypts must be masked. */
export function authorizeKeyUse(
  caller: Grants,
  key: Pick<UsableKey, 'groupId' | 'isMaskedOnly'>,
  use: Use,
): { isMaskedOnly: boolean } {
  const container = containerOf(key.groupId);
  const transforms = PERMISSIONS[use].map((it) => decide(caller, it, { containers: [container] }));
  // Encrypting shows nothing that a transform could hide.
  if (!transforms.some((it) => it && (use === 'encrypt' || it !== 'redact'))) {
    throw new VaultError('forbidden', `This key lacks the key:${use} permission for ${container}.`);
  }
  const [transform] = transforms;
  return { isMaskedOnly: use === 'decrypt' && (key.isMaskedOnly || transform !== 'reveal') };
}

/** What the guard is asked before `key` encrypts or decrypts. */
export function cryptoAction({ kid, groupId }: Pick<UsableKey, 'kid' | 'groupId'>): Action {
  return { kind: 'crypto', groupIds: groupId === null ? [] : [groupId], subject: { kid } };
}
