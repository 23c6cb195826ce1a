import { createHmac, createSecretKey, randomBytes, type KeyObject } from 'node:crypto';
import type { Clock } from '../clock.js';
import { decrypt, encrypt, KEY_BYTES } from '../crypto/aes-gcm.js';
import type { Database, Reader } from '../db/database.js';
import type { Sealed, VaultKeyRow } from '../db/tables.js';
import { SetupError } from '../errors/setup-error.js';
import { VaultError } from '../errors/vault-error.js';
import { insertKeyIfAbsent, listKeys } from './queries.js';

/** Each job has keys of its own. `data` encrypts; the others hash. */
const PURPOSES = ['data', 'fingerprint', 'search', 'idempotency', 'access'] as const;
type Purpose = (typeof PURPOSES)[number];

/** The vault's keys, unwrapped. They never leave this object. */
export interface Keyring {
  /** Encrypts under the newest data key, bound to `context`. */
  seal(plaintext: string, context: string): Sealed;
  /** Reverses `seal`, or throws a `corrupt` error. */
  unseal(sealed: Sealed, context: string): string;
  /** A keyed hash of `parts`, which no other list of parts shares. */
  hash(purpose: Exclude<Purpose, 'data'>, parts: readonly string[]): Buffer;
}

interface Key {
  purpose: string;
  version: number;
  secret: KeyObject;
}

const wrappingContext = (purpose: string, version: number) => `vault_keys/${purpose}/${version}`;

function unwrap(masterKey: KeyObject, { purpose, version, wrapped_key }: VaultKeyRow): Key {
  const bytes = decrypt(masterKey, wrapped_key, wrappingContext(purpose, version));
  if (!bytes) {
    throw new SetupError(
      'The master key does not open this database. Start with the key that it was created with.',
    );
  }
  return { purpose, version, secret: createSecretKey(bytes) };
}

/** Throws unless `masterKey` unwraps every key in `db`. */
export async function checkMasterKey(db: Reader, masterKey: KeyObject): Promise<void> {
  for (const row of await listKeys(db)) unwrap(masterKey, row);
}

/** The error for a stored value that fails authentication. */
export function corruptRecord(): VaultError {
  return new VaultError(
    'corrupt',
    'A stored record failed its integrity check: it was damaged, or changed outside the vault.',
  );
}

/** Unwraps the database's keys with `masterKey`, first creating those that it lacks. */
export async function openKeyring(
  database: Database,
  masterKey: KeyObject,
  now: Clock,
): Promise<Keyring> {
  // One write, so that a wrong master key leaves no key of its own behind.
  const keys = await database.write(async (tx) => {
    const stored = await listKeys(tx);
    for (const purpose of PURPOSES) {
      if (stored.some((row) => row.purpose === purpose)) continue;
      const wrapped_key = encrypt(masterKey, randomBytes(KEY_BYTES), wrappingContext(purpose, 1));
      await insertKeyIfAbsent(tx, { purpose, version: 1, wrapped_key, created_at: now() });
    }
    return (await listKeys(tx)).map((row) => unwrap(masterKey, row));
  });

  /** The given version of a key, or else the newest. */
  function find(purpose: Purpose, version?: number): Key {
    const key = keys.findLast(
      (key) => key.purpose === purpose && (version === undefined || key.version === version),
    );
    if (!key) throw corruptRecord();
    return key;
  }

  return {
    seal(plaintext, context) {
      const { version, secret } = find('data');
      return { key_version: version, ciphertext: encrypt(secret, Buffer.from(plaintext), context) };
    },
    unseal({ key_version, ciphertext }, context) {
      const plaintext = decrypt(find('data', key_version).secret, ciphertext, context);
      if (!plaintext) throw corruptRecord();
      return plaintext.toString();
    },
    hash: (purpose, parts) =>
      createHmac('sha256', find(purpose).secret).update(JSON.stringify(parts)).digest(),
  };
}
