import type { KeyObject } from 'node:crypto';
import type { KeyFollower } from '../database/database.js';
import type { VaultKeyRow } from '../database/tables.js';
import { VaultError } from '../errors/vault-error.js';
import type { MasterKeys } from './master-key.js';
import { dataKeysIn } from './queries.js';
import { unwrap } from './wrapping.js';

/** The data keys that one vault has in memory. */
export interface HeldKeys extends KeyFollower {
  /** Gives undefined if there is no such version, and throws if there is but it does not open. */
  find(version: number): KeyObject | undefined;
  /**
   * Drops the keys that `rows` lack, but only at the next call: a request may have read a row just
   * before it was moved.
   */
  forgetDestroyed(rows: readonly VaultKeyRow[]): void;
}

export function outdatedMasterKey(): VaultError {
  return new VaultError(
    'unavailable',
    "This vault's master key does not open the database's data keys. If it was rotated, restart the vault with the new one.",
  );
}

export function holdDataKeys(masterKeys: MasterKeys): HeldKeys {
  const keys = new Map<number, KeyObject | 'locked'>();
  let newest = 0;
  let destroyed: number[] = [];

  return {
    newestVersion: () => newest,

    // It only adds, as loads may arrive out of order.
    load(rows) {
      for (const row of dataKeysIn(rows)) {
        // A key that was unwrapped before the master key changed is as good as ever.
        const secret = unwrap(masterKeys, row)?.secret ?? keys.get(row.version);
        keys.set(row.version, secret ?? 'locked');
        newest = Math.max(newest, row.version);
      }
    },

    forgetDestroyed(rows) {
      for (const version of destroyed) keys.delete(version);
      const stored = dataKeysIn(rows).map(({ version }) => version);
      const last = Math.max(...stored);
      destroyed = [...keys.keys()].filter((version) => version < last && !stored.includes(version));
    },

    find(version) {
      const key = keys.get(version);
      if (key === 'locked') throw outdatedMasterKey();
      return key;
    },
  };
}
