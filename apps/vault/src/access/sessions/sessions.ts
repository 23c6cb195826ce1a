import { randomBytes, randomUUID } from 'node:crypto';
import {
  HOUR,
  invalidInput,
  MINUTE,
  VaultError,
  type Reader,
  type Transaction,
} from '../../platform/index.js';
import { API_KEY_BYTES, formatApiKey, hashApiKey } from '../applications/api-key.js';
import type { KeyLookup } from '../applications/key-lookup.js';
import type { Dependencies } from '../applications/store.js';
import type { Caller, Grants } from '../callers/caller.js';
import type { Identity } from '../callers/caller.js';
import { authorize, authorizeType } from '../permissions/authorize.js';
import { permissionsIn } from '../permissions/grants.js';
import { authorizeOnce, findSession, insertSession } from './queries.js';
import type { Authorization, OpenedSession } from './schemas.js';

const DEFAULT_LIFETIME = 3 * MINUTE;
const MAX_LIFETIME = HOUR;
const NO_GRANTS: Grants = { permissions: [], rules: [] };

export interface Sessions {
  open(tx: Transaction, opener: Identity): Promise<OpenedSession>;
  authorize(tx: Transaction, authorizer: Identity, authorization: Authorization): Promise<void>;
  /** The session as a caller. It has a ceiling from when it is authorized. */
  authenticate(keyHash: string): Promise<Caller>;
}

function ended(): VaultError {
  return new VaultError(
    'unauthenticated',
    'This session is unknown or has expired, or a key behind it was revoked. Create a new one.',
  );
}

function requireSoon(expiry: number, time: number): void {
  if (expiry > time && expiry <= time + MAX_LIFETIME) return;
  throw invalidInput([{ path: ['expires_at'], message: 'Must be within the next hour.' }]);
}

export function createSessions(
  { database, signatures, audit, now }: Dependencies,
  lookUp: KeyLookup,
): Sessions {
  /** A session and its public application, while both last. */
  async function findLive(db: Reader, column: 'key_hash' | 'nonce_hash', hash: string) {
    const row = await findSession(db, column, hash, now());
    if (!row) return undefined;
    signatures.verify('sessions', row);
    const opener = await lookUp(row.opener_key_hash, db);
    return opener && { row, opener };
  }

  const record = (tx: Transaction, caller: Caller, operation: string, entityId: string) =>
    audit.record(tx, caller, { entityType: 'session', entityId, operation });

  return {
    async open(tx, { caller, keyHash }) {
      authorizeType(caller, 'public');
      const session_key = formatApiKey('session');
      const nonce = randomBytes(API_KEY_BYTES).toString('hex');
      const row = signatures.sign('sessions', {
        id: randomUUID(),
        key_hash: hashApiKey(session_key),
        nonce_hash: hashApiKey(nonce),
        opener_key_hash: keyHash,
        authorizer_key_hash: null,
        grants: JSON.stringify(NO_GRANTS),
        expires_at: now() + DEFAULT_LIFETIME,
      });
      await insertSession(tx, row);
      await record(tx, caller, 'create', row.id);
      return { session_key, nonce, expires_at: new Date(row.expires_at).toISOString() };
    },

    async authorize(tx, { caller, keyHash }, { nonce, expires_at, ...grants }) {
      authorizeType(caller, 'private');
      // The ceiling would withhold these anyway, but the backend is the one that can fix it.
      for (const permission of permissionsIn(grants)) authorize(caller, permission);
      if (expires_at !== undefined) requireSoon(expires_at, now());

      const session = await findLive(tx, 'nonce_hash', hashApiKey(nonce));
      if (!session) {
        throw new VaultError('not_found', 'No session has this nonce. It may have expired.');
      }
      const row = signatures.sign('sessions', {
        ...session.row,
        authorizer_key_hash: keyHash,
        grants: JSON.stringify(grants),
        expires_at: expires_at ?? session.row.expires_at,
      });
      if (!(await authorizeOnce(tx, row))) {
        throw new VaultError('conflict', 'This nonce has been used. Create a new session.');
      }
      await record(tx, caller, 'authorize', row.id);
    },

    async authenticate(keyHash) {
      const session = await findLive(database.reader, 'key_hash', keyHash);
      if (!session) throw ended();
      const { row, opener } = session;
      const caller: Caller = {
        id: row.id,
        type: 'session',
        bin_length: opener.bin_length,
        allowed_origins: opener.allowed_origins,
        allowed_expressions: opener.allowed_expressions,
        allow_deduplication: opener.allow_deduplication,
        ...(JSON.parse(row.grants) as Grants),
      };
      if (row.authorizer_key_hash === null) return caller;
      const ceiling = await lookUp(row.authorizer_key_hash);
      if (!ceiling) throw ended();
      return { ...caller, ceiling };
    },
  };
}
