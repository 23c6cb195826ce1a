import { authorize, decide, type Grants } from '../../access/index.js';
import { VaultError } from '../../platform/index.js';
import type { Action } from '../customer-keys/guard.js';
import { containerOf, type UsableKey } from '../customer-keys/usable-keys.js';

export type Use = 'encrypt' | 'decrypt';

const PERMISSIONS = {
  encrypt: ['key:encrypt'],
  decrypt: ['key:decrypt', 'key:decrypt-masked'],
} as const;

export const mayUseAnyKey = (caller: Grants, ...uses: Use[]): boolean =>
  uses.some((use) => PERMISSIONS[use].some((it) => decide(caller, it)));

/** Refuses a caller that may put no key at all to any of `uses`, before it learns of one. */
export function authorizeAnyKeyUse(caller: Grants, ...uses: [Use, ...Use[]]): void {
  if (!mayUseAnyKey(caller, ...uses)) authorize(caller, `key:${uses[0]}`);
}

export function mayUseGroup(caller: Grants, groupId: string | null, use: Use): boolean {
  const resource = { containers: [containerOf(groupId)] };
  const transforms = PERMISSIONS[use].map((it) => decide(caller, it, resource));
  // Encrypting shows nothing that a transform could hide.
  return transforms.some((it) => it && (use === 'encrypt' || it !== 'redact'));
}

/** Throws unless `caller` may put `key` to `use`. Says whether what it decrypts must be masked. */
export function authorizeKeyUse(
  caller: Grants,
  key: Pick<UsableKey, 'groupId' | 'isMaskedOnly'>,
  use: Use,
): { isMaskedOnly: boolean } {
  const container = containerOf(key.groupId);
  if (!mayUseGroup(caller, key.groupId, use)) {
    throw new VaultError('forbidden', `This key lacks the key:${use} permission for ${container}.`);
  }
  if (use === 'encrypt') return { isMaskedOnly: false };
  const transform = decide(caller, 'key:decrypt', { containers: [container] });
  return { isMaskedOnly: key.isMaskedOnly || transform !== 'reveal' };
}

/** What the guard is asked before `key` encrypts or decrypts. */
export function cryptoAction({ kid, groupId }: Pick<UsableKey, 'kid' | 'groupId'>): Action {
  return { kind: 'crypto', groupIds: groupId === null ? [] : [groupId], subject: { kid } };
}
