import type { Audit, Manager } from '../../access/index.js';
import {
  corruptRecord,
  invalidInput,
  VaultError,
  type Clock,
  type Database,
  type Reader,
  type Transaction,
} from '../../platform/index.js';
import type { GroupStore } from '../groups/store.js';
import type { Action, Guard } from './guard.js';
import type { Key, KeyInfo } from './key.js';
import type { KeyStore } from './store.js';

/** What the management of keys and groups works with. */
export interface KeyContext {
  database: Database;
  store: KeyStore;
  groups: GroupStore;
  audit: Audit;
  now: Clock;
  /** Whether a stored token still needs the key. */
  isInUse: (db: Reader, kid: string) => Promise<boolean>;
  /** Erases what is kept elsewhere of a key's material, and of the values that it has met. */
  eraseCopies: (tx: Transaction, key: Key) => Promise<void>;
}

/** One run of an operation. */
export interface Call extends KeyContext {
  tx: Transaction;
  caller: Manager;
  guard: Guard;
}

/** The ids of the groups of `keys`. */
export async function groupsOf({ tx, groups }: Call, ...keys: KeyInfo[]): Promise<string[]> {
  const ids = [...new Set(keys.flatMap((key) => key.group_id ?? []))];
  for (const id of ids) {
    // A group that was removed outside the vault must not take its policy with it.
    if (!(await groups.find(tx, { id }))) throw corruptRecord();
  }
  return ids;
}

/** Asks the guard about an action on `key`. `after` must not depend on the time or on chance. */
export async function askGuard(
  call: Call,
  kind: Action['kind'],
  key: KeyInfo,
  after?: KeyInfo,
): Promise<void> {
  const groupIds = await groupsOf(call, key, after ?? key);
  const subject = { kid: key.kid };
  await call.guard(call.tx, call.caller, { kind, groupIds, subject, before: key, after });
}

/** Refuses a key whose name another has, or whose group does not exist. */
export async function checkPlace({ tx, store, groups }: Call, key: KeyInfo): Promise<void> {
  if (key.group_id !== undefined && !(await groups.find(tx, { id: key.group_id })))
    throw invalidInput([{ path: ['group_id'], message: 'No group has this id.' }]);
  const namesake = await store.find(tx, { name: key.name });
  if (namesake && namesake.info.kid !== key.kid)
    throw new VaultError('conflict', 'Another key has this name.');
}
