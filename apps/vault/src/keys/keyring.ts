import { createHmac, createSecretKey, randomBytes, type KeyObject } from 'node:crypto';
import type { Clock } from '../clock.js';
import { decrypt, encrypt, KEY_BYTES } from '../crypto/aes-gcm.js';
import type { Database, Reader } from '../db/database.js';
import type { Sealed, VaultKeyRow } from '../db/tables.js';
import { SetupError } from '../errors/setup-error.js';
import { VaultError } from '../errors/vault-error.js';
import { hasApplications, insertKeyIfAbsent, listKeys } from './queries.js';

/** Each job has keys of its own. `data` encrypts; the others hash. */
const PURPOSES = ['data', 'fingerprint', 'search', 'idempotency', 'access'] as const;
type Purpose = (typeof PURPOSES)[number];

/** Every database has had these since it was created. A later release's are added on upgrade. */
const FIRST_PURPOSES: readonly Purpose[] = [
  'data',
  'fingerprint',
  'search',
  'idempotency',
  'access',
];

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

const lostKey = (purpose: string, how: string) =>
  new SetupError(`The database's ${purpose} key is ${how}. Restore vault_keys from a backup.`);

function unwrapAll(masterKey: KeyObject, rows: readonly VaultKeyRow[]): Key[] {
  const opened = rows.map(({ purpose, version, wrapped_key }) => {
    const bytes = decrypt(masterKey, wrapped_key, wrappingContext(purpose, version));
    return { purpose, version, bytes };
  });
  return opened.map(({ purpose, version, bytes }) => {
    if (bytes) return { purpose, version, secret: createSecretKey(bytes) };
    if (opened.some((other) => other.bytes)) throw lostKey(purpose, 'damaged');
    throw new SetupError(
      'The master key does not open this database. Start with the key that it was created with.',
    );
  });
}

/** Throws unless `masterKey` unwraps every key in `db`. */
export async function checkMasterKey(db: Reader, masterKey: KeyObject): Promise<void> {
  unwrapAll(masterKey, await listKeys(db));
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
    const isInUse = await hasApplications(tx);
    const stored = await listKeys(tx);
    for (const purpose of PURPOSES) {
      if (stored.some((row) => row.purpose === purpose)) continue;
      // A new key would hide the loss, and then stand in the way of restoring the old one.
      if (isInUse && FIRST_PURPOSES.includes(purpose)) throw lostKey(purpose, 'missing');
      const wrapped_key = encrypt(masterKey, randomBytes(KEY_BYTES), wrappingContext(purpose, 1));
      await insertKeyIfAbsent(tx, { purpose, version: 1, wrapped_key, created_at: now() });
    }
    return unwrapAll(masterKey, await listKeys(tx));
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
