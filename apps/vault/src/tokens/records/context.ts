import { type Actor, type Audit } from '../../access/index.js';
import {
  invalidInput,
  lowerUuid,
  VaultError,
  type Clock,
  type Database,
  type Path,
  type Transaction,
} from '../../platform/index.js';
import type { Bins } from '../bins/bins.js';
import type { Evaluator } from '../expressions/evaluate.js';
import type { Encrypt } from '../expressions/filters/filter.js';
import type { Announce } from './announce.js';
import type { Creation } from './creation.js';
import type { Derive } from './derive.js';
import type { TokenStore } from './store.js';
import type { Terms } from './terms.js';
import type { Token } from './token.js';

/** The keys that an id is encrypted with. */
interface IdKeys {
  encrypters: ReadonlyMap<string, Encrypt>;
  /** Audits their use, and keeps them from being destroyed while the stored token lives. */
  recordUse(token: Token): Promise<void>;
}

/** Throws unless the caller may encrypt an id with each of the named keys now. */
export type OpenIdKeys = (creation: Creation, names: readonly string[]) => Promise<IdKeys>;

/** What the operations on tokens, and those on token intents, work with. */
export interface TokenContext {
  database: Database;
  tokenStore: TokenStore;
  intentStore: TokenStore;
  derive: Derive;
  terms: Terms;
  /** For the expressions of one request. */
  newEvaluator: () => Evaluator;
  /** Told when the card of `intent` has gone into `token`. */
  onConversion: (tx: Transaction, actor: Actor, intent: Token, token: Token) => Promise<void>;
  openIdKeys: OpenIdKeys;
  announce: Announce;
  bins: Bins;
  audit: Audit;
  now: Clock;
}

export const tokenNotFound = (): VaultError =>
  new VaultError('not_found', 'No token has this id. It may have expired or been deleted.');

export const INTENT_NOT_FOUND = 'No token intent has this id. It may have expired or been deleted.';

/** The name of the lock that is held while one token is read and written back. */
export const tokenLock = (id: string): string => `token/${lowerUuid(id)}`;

/** The name of the lock that is held from a search for a duplicate until the write that follows. */
export const fingerprintLock = (fingerprint: string): string => `fingerprint/${fingerprint}`;

export function requireFuture(expiresAt: number | null | undefined, now: number, path: Path): void {
  if (expiresAt == null || expiresAt > now) return;
  throw invalidInput([{ path: [...path, 'expires_at'], message: 'Must be in the future.' }]);
}
