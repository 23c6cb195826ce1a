import { timingSafeEqual } from 'node:crypto';
import { corruptRecord, type Keyring, type Tables } from '../../platform/index.js';

/** The columns that decide what a key opens, and what has been paid. */
const SIGNED_COLUMNS = {
  applications: ['id', 'type', 'settings'],
  api_keys: ['key_hash', 'application_id', 'expires_at'],
  templates: ['id', 'group_id', 'name', 'kid', 'settings', 'deleted_at'],
  sessions: [
    'id',
    'key_hash',
    'nonce_hash',
    'opener_key_hash',
    'authorizer_key_hash',
    'grants',
    'expires_at',
  ],
  checkout_sessions: [
    'id',
    'application_id',
    'key_hash',
    'secret_hash',
    'order_id',
    'customer_id',
    'amount',
    'currency',
    'cvv_recapture',
    'open_until',
  ],
  saved_cards: [
    'token_id',
    'application_id',
    'customer_id',
    'fingerprint',
    'network',
    'network_transaction_id',
  ],
  payments: [
    'id',
    'application_id',
    'idempotency_hash',
    'session_id',
    'attempt',
    'order_id',
    'customer_id',
    'amount',
    'currency',
    'status',
    'network',
    'storage',
    'token_intent_id',
    'saved_card_id',
    'processor',
    'network_transaction_id',
    'in_flight_until',
  ],
} as const satisfies { [Table in keyof Tables]?: readonly (keyof Tables[Table])[] };

/** Later columns count only where they are set, so that rows from before keep their signatures. */
const LATER_COLUMNS = [
  'three_d_secure',
  'return_url',
  'vault_url',
  'accepted_brands',
  'collect_billing_address',
  'network_link_id',
  'return_to',
  'challenge_url',
  'challenge_until',
  'committed_at',
];

type Table = keyof typeof SIGNED_COLUMNS;
type Signable<Name extends Table> = Record<
  (typeof SIGNED_COLUMNS)[Name][number],
  string | number | null
>;

/** Keyed hashes of rows, so that writing to the database without the master key grants nothing. */
export interface RowSignatures {
  /** Gives `row` with its signature. */
  sign<Name extends Table, Row extends Signable<Name>>(
    table: Name,
    row: Row,
  ): Row & { signature: string };
  /** Throws a `corrupt` error unless the vault wrote `row`. */
  verify<Name extends Table>(table: Name, row: Signable<Name> & { signature: string }): void;
}

export function createRowSignatures(keyring: Keyring): RowSignatures {
  function signatureOf<Name extends Table>(table: Name, row: Signable<Name>): Buffer {
    const columns: readonly (keyof Signable<Name>)[] = SIGNED_COLUMNS[table];
    const values: unknown[] = columns.map((name) => row[name]);
    const all: Record<string, unknown> = row;
    if (all.unique_order) values.push('unique_order');
    for (const name of LATER_COLUMNS) if (all[name] != null) values.push(name, all[name]);
    // The outcome of such a payment is looked up by its reference.
    if (all.status === 'pending' && all.processor_reference) values.push(all.processor_reference);
    return keyring.hash('access', [table, JSON.stringify(values)]);
  }

  return {
    sign: (table, row) => ({ ...row, signature: signatureOf(table, row).toString('base64url') }),
    verify(table, row) {
      const expected = signatureOf(table, row);
      const stored = Buffer.from(row.signature, 'base64url');
      if (stored.length !== expected.length || !timingSafeEqual(stored, expected)) {
        throw corruptRecord();
      }
    },
  };
}
