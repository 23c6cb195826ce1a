import { LRUCache } from 'lru-cache';
import { VaultError, type Clock, type Reader } from '../../platform/index.js';
import type { RowSignatures } from '../callers/row-signatures.js';
import { settingsOf } from './present.js';
import { prepareFindKeyWithOwner, type KeyWithOwner } from './queries.js';
import type { Application } from './schemas.js';

const MAX_REMEMBERED_KEYS = 1_000;

/** The application that a key opens. It is read each time, so no vault acts on stale grants. */
export type KeyLookup = (keyHash: string, db?: Reader) => Promise<Application | undefined>;

export function unknownKey(): VaultError {
  return new VaultError(
    'unauthenticated',
    'This vault does not know the API key. Check that the key is whole, was issued by this vault, and has not been revoked.',
  );
}

function isSameRow(a: KeyWithOwner, b: KeyWithOwner): boolean {
  return (Object.keys(a) as (keyof KeyWithOwner)[]).every((column) => a[column] === b[column]);
}

export function createKeyLookup(reader: Reader, signatures: RowSignatures, now: Clock): KeyLookup {
  const find = prepareFindKeyWithOwner(reader);
  // Saves verifying and parsing a row that has not changed. It never saves the query.
  const verified = new LRUCache<string, { row: KeyWithOwner; application: Application }>({
    max: MAX_REMEMBERED_KEYS,
  });

  return async (keyHash, db) => {
    const row = await find(keyHash, db);
    if (!row || (row.expires_at !== null && row.expires_at <= now())) return undefined;
    const known = verified.get(keyHash);
    if (known && isSameRow(known.row, row)) return known.application;

    signatures.verify('applications', row);
    signatures.verify('api_keys', {
      key_hash: keyHash,
      application_id: row.id,
      expires_at: row.expires_at,
      signature: row.key_signature,
    });
    const application = { id: row.id, ...settingsOf(row) };
    verified.set(keyHash, { row, application });
    return application;
  };
}
