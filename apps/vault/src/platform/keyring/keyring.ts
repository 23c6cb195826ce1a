import { createHmac, type KeyObject } from 'node:crypto';
import type { Clock } from '../clock.js';
import type { Database, Reader } from '../database/database.js';
import type { Sealed } from '../database/row-parts.js';
import type { VaultKeyRow } from '../database/tables.js';
import { VaultError } from '../errors/vault-error.js';
import { moveEnvelope, openEnvelope, sealEnvelope } from './envelope.js';
import { holdDataKeys, outdatedMasterKey } from './held-keys.js';
import type { MasterKeys } from './master-key.js';
import { hasApplications, insertKey, listKeys, lockKeys } from './queries.js';
import { lostKey, newKey, unwrap, unwrapAll, wrapperOf } from './wrapping.js';

/** Each job has keys of its own. `data` encrypts; the others hash, and never rotate. */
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

/** How often a serving vault should `refresh`. Nothing is lost if it does so later, or never. */
export const REFRESH_MS = 5_000;

/** The vault's keys, unwrapped. They never leave this object. */
export interface Keyring {
  /**
   * Encrypts under the newest data key, bound to `context`, which is no secret. Call it inside the
   * write that stores the result, which is run again if the key has been rotated.
   */
  seal(plaintext: string, context: string): Sealed;
  /** Reverses `seal`, or throws a `corrupt` error. */
  unseal(sealed: Sealed, context: string): string;
  /** The same value and context under the newest data key, or undefined if it is damaged. */
  reseal(sealed: Sealed): Sealed | undefined;
  /** A keyed hash of `parts`, which no other list of parts shares. */
  hash(purpose: Exclude<Purpose, 'data'>, parts: readonly string[]): Buffer;
  /** Takes up new data keys and forgets destroyed ones. Throws if the master key is outdated. */
  refresh(): Promise<void>;
  /** Throws if the vault knows of a data key that it cannot seal under. */
  checkUsable(): void;
}

/** Throws unless every key in `db` can be unwrapped. */
export async function checkMasterKey(db: Reader, masterKeys: MasterKeys): Promise<void> {
  unwrapAll(masterKeys, await listKeys(db));
}

/** The error for a stored value that fails authentication. */
export function corruptRecord(): VaultError {
  return new VaultError(
    'corrupt',
    'A stored record failed its integrity check: it was damaged, or changed outside the vault.',
  );
}

function ensureKeys(database: Database, masterKeys: MasterKeys, now: Clock) {
  return database.write(async (tx): Promise<VaultKeyRow[]> => {
    const stored = await lockKeys(database, tx);
    const wrapper = wrapperOf(masterKeys, stored);
    const isInUse = await hasApplications(tx);
    for (const purpose of PURPOSES) {
      if (stored.some((row) => row.purpose === purpose)) continue;
      // A new key would hide the loss, and then stand in the way of restoring the old one.
      if (isInUse && FIRST_PURPOSES.includes(purpose)) throw lostKey(purpose, 'missing');
      await insertKey(tx, newKey(wrapper, { purpose, version: 1 }, now()));
    }
    return listKeys(tx);
  });
}

function required(key: KeyObject | undefined): KeyObject {
  if (!key) throw corruptRecord();
  return key;
}

/** Unwraps the database's keys, first creating those that it lacks, and follows their rotation. */
export async function openKeyring(
  database: Database,
  masterKeys: MasterKeys,
  now: Clock,
): Promise<Keyring> {
  const stored = await ensureKeys(database, masterKeys, now);
  const hashRows = stored.filter(({ purpose }) => purpose !== 'data');
  const hashKeys = new Map(unwrapAll(masterKeys, hashRows).map((it) => [it.purpose, it.secret]));
  const dataKeys = holdDataKeys(masterKeys);
  dataKeys.load(stored);
  database.followKeys(dataKeys);
  const newestKey = () => required(dataKeys.find(dataKeys.newestVersion()));

  return {
    seal: (plaintext, context) => ({
      key_version: dataKeys.newestVersion(),
      ciphertext: sealEnvelope(newestKey(), plaintext, context),
    }),
    unseal({ key_version, ciphertext }, context) {
      const plaintext = openEnvelope(required(dataKeys.find(key_version)), ciphertext, context);
      if (plaintext === undefined) throw corruptRecord();
      return plaintext;
    },
    reseal(sealed) {
      const key = dataKeys.find(sealed.key_version);
      const ciphertext = key && moveEnvelope(key, newestKey(), sealed.ciphertext);
      return ciphertext && { key_version: dataKeys.newestVersion(), ciphertext };
    },
    hash: (purpose, parts) =>
      createHmac('sha256', required(hashKeys.get(purpose)))
        .update(JSON.stringify(parts))
        .digest(),
    async refresh() {
      const rows = await listKeys(database.reader);
      dataKeys.load(rows);
      dataKeys.forgetDestroyed(rows);
      if (!rows.some((row) => unwrap(masterKeys, row))) throw outdatedMasterKey();
    },
    checkUsable: () => void newestKey(),
  };
}
