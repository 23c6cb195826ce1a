import { createSecretKey, KeyObject, randomBytes } from 'node:crypto';
import type { VaultKeyRow } from '../database/tables.js';
import { SetupError } from '../errors/setup-error.js';
import { decrypt, encrypt, KEY_BYTES } from './aes-gcm.js';
import type { MasterKeys } from './master-key.js';

export type KeyName = Pick<VaultKeyRow, 'purpose' | 'version'>;

export interface UnwrappedKey extends KeyName {
  secret: KeyObject;
  /** The master key that opened it. */
  wrapper: KeyObject;
}

const contextOf = ({ purpose, version }: KeyName) => `vault_keys/${purpose}/${version}`;

export const lostKey = (purpose: string, how: string): SetupError =>
  new SetupError(`The database's ${purpose} key is ${how}. Restore vault_keys from a backup.`);

export const wrap = (masterKey: KeyObject, name: KeyName, bytes: Uint8Array): Buffer =>
  encrypt(masterKey, bytes, contextOf(name));

/** The row of a new, random key. */
export function newKey(masterKey: KeyObject, name: KeyName, created_at: number): VaultKeyRow {
  return { ...name, wrapped_key: wrap(masterKey, name, randomBytes(KEY_BYTES)), created_at };
}

/** Gives undefined if the row is damaged, or is wrapped by another master key. */
export function unwrap(masterKeys: MasterKeys, row: VaultKeyRow): UnwrappedKey | undefined {
  const { purpose, version, wrapped_key } = row;
  const candidates =
    masterKeys instanceof KeyObject ? [masterKeys] : [masterKeys.current, masterKeys.previous];
  for (const wrapper of candidates) {
    const bytes = decrypt(wrapper, wrapped_key, contextOf(row));
    if (bytes) return { purpose, version, secret: createSecretKey(bytes), wrapper };
  }
  return undefined;
}

/** Throws unless every row opens. */
export function unwrapAll(masterKeys: MasterKeys, rows: readonly VaultKeyRow[]): UnwrappedKey[] {
  const keys = rows.map((row) => unwrap(masterKeys, row));
  return rows.map(({ purpose }, index) => {
    const key = keys[index];
    if (key) return key;
    if (keys.some(Boolean)) throw lostKey(purpose, 'damaged');
    throw new SetupError(
      'The master key does not open this database. Use the key that it was created with, or the new one if "cloister master-key rotate" has run on it.',
    );
  });
}

/**
 * The master key to wrap a new key with: the one that wraps the others. Until those are rewrapped,
 * some vaults may hold no other.
 */
export function wrapperOf(masterKeys: MasterKeys, rows: readonly VaultKeyRow[]): KeyObject {
  const current = masterKeys instanceof KeyObject ? masterKeys : masterKeys.current;
  return unwrapAll(masterKeys, rows)[0]?.wrapper ?? current;
}
