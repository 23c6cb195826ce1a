import { VaultError } from '../errors/vault-error.js';
import type { Database, KeyFollower, Reader } from './database.js';
import type { Sealed } from './row-parts.js';
import { isStaleSeal } from './seal-guard.js';
import type { VaultKeyRow } from './tables.js';

/** Run on the connection that met a newer key: waiting for a second one could deadlock. */
export const SELECT_KEYS = 'select * from vault_keys';

/** A write is refused once for each rotation that overtakes it. */
const MAX_ATTEMPTS = 3;

/** Tells keyrings of a new data key just when they need it, at the cost of no query before then. */
export interface KeyWatch {
  follow: Database['followKeys'];
  /** Whether `rows` must wait for `load`, as one is sealed under a key that is not yet known. */
  isBehind(rows: readonly unknown[]): boolean;
  load(keys: readonly VaultKeyRow[]): void;
  /** Makes `write` load the keys and start again if it sealed under an outdated one. */
  retrying(write: Database['write'], reader: Reader): Database['write'];
}

export function createKeyWatch(): KeyWatch {
  const followers: KeyFollower[] = [];

  function load(keys: readonly VaultKeyRow[]): void {
    for (const follower of followers) follower.load(keys);
  }

  return {
    follow: (follower) => void followers.push(follower),
    load,

    isBehind: (rows) =>
      rows.some((row) => {
        const version = (row as Partial<Sealed>).key_version;
        return version !== undefined && followers.some((it) => version > it.newestVersion());
      }),

    retrying: (write, reader) => async (work) => {
      for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
        try {
          return await write(work);
        } catch (error) {
          if (!isStaleSeal(error)) throw error;
          load(await reader.selectFrom('vault_keys').selectAll().execute());
        }
      }
      throw new VaultError('unavailable', "The vault's data key has changed. Try again.");
    },
  };
}
