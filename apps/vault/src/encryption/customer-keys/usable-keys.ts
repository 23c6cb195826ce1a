import type { Scheme } from '@cloister/fpe';
import type { Reader } from '../../platform/index.js';

export type KeyReference = { kid: string } | { name: string };

/** A key, opened for one use. */
export interface UsableKey {
  kid: string;
  groupId: string | null;
  material: Uint8Array;
  scheme: Scheme | undefined;
  /** Its `key_ops` have MASKDECRYPT and not DECRYPT. */
  isMaskedOnly: boolean;
  /** It was opened to decrypt, by a name under which another key may have made the token. */
  isInDoubt: boolean;
}

export interface UsableKeys {
  /** Throws unless the key's state, `enabled` and `key_ops` allow `use` now. Checks no caller. */
  open(db: Reader, reference: KeyReference, use: 'encrypt' | 'decrypt'): Promise<UsableKey>;
}

/** The container in which access rules find the keys of a group. */
export const containerOf = (groupId: string | null): string => `/keys/${groupId ?? 'default'}/`;
