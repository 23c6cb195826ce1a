import type { Sealed } from './row-parts.js';

/** The other columns only find the row. What is sealed is the truth. */
export interface KeyGroupRow extends Sealed {
  id: string;
  name: string;
}

export interface CryptoKeyRow extends KeyGroupRow {
  group_id: string | null;
  /** When a date next moves the key's state, or its rotation falls due. */
  due_at: number | null;
}

/** A name that a key has, or once had. */
interface KeyNameRow {
  name: string;
  kid: string;
}

export interface KeyTables {
  key_groups: KeyGroupRow;
  crypto_keys: CryptoKeyRow;
  key_names: KeyNameRow;
}
