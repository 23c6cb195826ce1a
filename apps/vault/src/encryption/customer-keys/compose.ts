import type { Logger } from 'pino';
import type { Keyring } from '../../platform/index.js';
import type { CheckPolicy, GroupFinder } from '../groups/group.js';
import { createGroupReader, type GroupReader } from '../groups/read.js';
import { createGroupStore } from '../groups/store.js';
import type { KeyContext } from './context.js';
import { createUsableKeys } from './open-key.js';
import { createKeyOperations, type KeyOperations } from './operations.js';
import { createKeyReader, type KeyReader } from './read.js';
import { tendKeys } from './rotate.js';
import { createKeyStore, type KeyFinder } from './store.js';
import type { UsableKeys } from './usable-keys.js';

interface Dependencies extends Omit<KeyContext, 'store' | 'groups'> {
  keyring: Keyring;
  logger: Logger;
  checkPolicy: CheckPolicy;
}

/** The keys that applications encrypt with, and their groups. */
export interface CryptoKeys {
  usableKeys: UsableKeys;
  keyFinder: KeyFinder;
  groups: GroupFinder;
  keys: KeyReader;
  groupReader: GroupReader;
  operations: KeyOperations;
  /** Rotates the keys that are due. */
  tend: () => Promise<void>;
}

export function createCryptoKeys(dependencies: Dependencies): CryptoKeys {
  const { keyring, logger, checkPolicy, ...shared } = dependencies;
  const onError = (err: unknown) => logger.error({ err }, 'Acting on the dates of a key failed');
  const store = createKeyStore({ ...shared, keyring, onError });
  const groups = createGroupStore(keyring);
  const context = { ...shared, store, groups };
  return {
    usableKeys: createUsableKeys(store),
    keyFinder: store,
    groups,
    keys: createKeyReader(context),
    groupReader: createGroupReader(context),
    operations: createKeyOperations(context, checkPolicy),
    tend: () => tendKeys(context, onError),
  };
}
