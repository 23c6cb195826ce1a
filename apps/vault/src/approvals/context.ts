import type { KeyLookup } from '../applications/key-lookup.js';
import type { Audit } from '../audit/audit.js';
import type { Clock } from '../clock.js';
import type { Database } from '../db/database.js';
import type { Keyring } from '../keys/keyring.js';

/** What every part of this capability works with. */
export interface Context {
  database: Database;
  keyring: Keyring;
  audit: Audit;
  lookUp: KeyLookup;
  now: Clock;
}
