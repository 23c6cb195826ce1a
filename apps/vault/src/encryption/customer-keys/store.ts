import type { Actor, Audit, AuditEntry } from '../../access/index.js';
import {
  corruptRecord,
  VaultError,
  type Clock,
  type CryptoKeyRow,
  type Database,
  type Keyring,
  type Reader,
  type Transaction,
} from '../../platform/index.js';
import type { Key } from './key.js';
import { createFindRow, noteName, upsertRow } from './queries.js';
import { stampOf, timeOf, type Stamp } from './stamp.js';
import { nextDue, settle } from './states.js';
import type { KeyReference } from './usable-keys.js';

/** Every change to a key or a group holds this, so none acts under a policy that is changing. */
export const KEYS_LOCK = 'crypto_keys';

/** Who acts when a date or a schedule does. */
export const SCHEDULE: Actor = { id: null, type: 'vault' };

const keyContext = ({ id }: { id: string }): string => `crypto_keys/${id}`;

export function logged(operation: string, entityId: string, message?: string): AuditEntry {
  return { entityType: 'key', entityId, operation, message };
}

export type KeyFinder = Pick<KeyStore, 'find'>;

/** Keys, each in the state that its dates have brought it to. */
export interface KeyStore {
  open(row: CryptoKeyRow): Key;
  find(db: Reader, reference: KeyReference): Promise<Key | undefined>;
  get(db: Reader, reference: KeyReference): Promise<Key>;
  /** Like `get`, for a change: takes the lock, and first stores what a date has done. */
  hold(tx: Transaction, reference: KeyReference): Promise<Key>;
  save(tx: Transaction, key: Key): Promise<void>;
}

interface Dependencies {
  database: Database;
  keyring: Keyring;
  audit: Audit;
  now: Clock;
  onError: (error: unknown) => void;
}

export function createKeyStore({ database, keyring, audit, now, onError }: Dependencies): KeyStore {
  const findRow = createFindRow();
  /** When a date was seen to have moved a key. It holds even if the clock then steps back. */
  const movedAt = new Map<string, Stamp>();
  const storing = new Set<string>();

  function unseal(row: CryptoKeyRow): Key {
    const key = JSON.parse(keyring.unseal(row, keyContext(row))) as Key;
    const { name, group_id = null } = key.info;
    if (name !== row.name || group_id !== row.group_id) throw corruptRecord();
    return key;
  }

  function settled(key: Key): Key {
    const [time, seen = ''] = [stampOf(now()), movedAt.get(key.info.kid)];
    const latest = seen > time ? seen : time;
    const info = settle(key.info, latest);
    if (info === key.info) return key;
    movedAt.set(info.kid, latest);
    return { ...key, info };
  }

  /** Not awaited, as whoever saw the move may be inside a write, which this one queues behind. */
  function storeMove(kid: string): void {
    if (storing.has(kid)) return;
    storing.add(kid);
    void database
      .write((tx) => holdIfPresent(tx, { kid }))
      .catch(onError)
      .finally(() => storing.delete(kid));
  }

  function open(row: CryptoKeyRow): Key {
    const stored = unseal(row);
    const key = settled(stored);
    if (key !== stored) storeMove(row.id);
    return key;
  }

  async function find(db: Reader, reference: KeyReference): Promise<Key | undefined> {
    const row = await findRow(db, reference);
    return row && open(row);
  }

  async function holdIfPresent(tx: Transaction, reference: KeyReference) {
    await database.lock(tx, KEYS_LOCK);
    const row = await findRow(tx, reference);
    if (!row) return undefined;
    const stored = unseal(row);
    const key = settled(stored);
    if (key === stored) return key;
    await save(tx, key);
    const { state } = key.info;
    const entry = logged(state === 'Active' ? 'activate' : 'deactivate', row.id);
    await audit.record(tx, SCHEDULE, entry);
    return key;
  }

  async function save(tx: Transaction, key: Key): Promise<void> {
    const { kid: id, name, group_id = null } = key.info;
    const due = nextDue(key.info);
    const sealed = keyring.seal(JSON.stringify(key), keyContext({ id }));
    await upsertRow(tx, { id, name, group_id, due_at: due ? timeOf(due) : null, ...sealed });
    await noteName(tx, name, id);
  }

  return {
    open,
    find,
    get: async (db, reference) => (await find(db, reference)) ?? missing(reference),
    hold: async (tx, reference) => (await holdIfPresent(tx, reference)) ?? missing(reference),
    save,
  };
}

function missing(reference: KeyReference): never {
  throw new VaultError('not_found', `No key has this ${'kid' in reference ? 'kid' : 'name'}.`);
}
