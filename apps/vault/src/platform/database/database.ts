import type { Kysely } from 'kysely';
import type { Tables, VaultKeyRow } from './tables.js';

/** Runs queries that change nothing. */
export type Reader = Pick<Kysely<Tables>, 'selectFrom' | 'executeQuery'>;

/** Runs the queries of one atomic write. */
export type Transaction = Kysely<Tables>;

export type Engine = 'sqlite' | 'postgres';

/** Holds the data keys in memory, and must hear of new ones. */
export interface KeyFollower {
  newestVersion(): number;
  /** Takes every row of `vault_keys`. */
  load(keys: readonly VaultKeyRow[]): void;
}

/** All that the vault asks of its storage, whichever engine is behind it. */
export interface Database {
  readonly engine: Engine;
  /** What the operator should be told at start of how it was opened. */
  readonly warnings?: readonly string[];
  /** Sees committed rows only. */
  readonly reader: Reader;
  /**
   * Runs `work` atomically, and resolves once its changes are on disk. Other writes may be waiting
   * behind it, so `work` must await nothing but its own queries. It may be run again, as after a
   * deadlock, so it must have no effect outside the transaction.
   */
  write<Result>(work: (tx: Transaction) => Promise<Result>): Promise<Result>;
  /**
   * Waits until no other write, on any vault, holds one of these names, and holds them until `tx`
   * ends. Queries after it see what those writes committed.
   */
  lock(tx: Transaction, ...names: string[]): Promise<void>;
  /**
   * Has `follower` load the keys before a query returns a row with a newer `key_version`, and
   * before a write that sealed under an outdated key is run again.
   */
  followKeys(follower: KeyFollower): void;
  /** Drops the copies of deleted rows that the engine still holds in its files. */
  scrub(): Promise<void>;
  /** Finishes the writes that are waiting, then closes. */
  close(): Promise<void>;
}
