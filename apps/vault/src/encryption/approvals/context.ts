import type { KeyLookup } from '../../access/applications/key-lookup.js';
import type { Audit } from '../../access/audit/audit.js';
import type { Clock } from '../../platform/clock.js';
import type { Database } from '../../platform/database/database.js';
import type { Keyring } from '../../platform/keyring/keyring.js';

/** What every part of this capability works with. */
export interface Context {
  database: Database;
  keyring: Keyring;
  audit: Audit;
  lookUp: KeyLookup;
  now: Clock;
}
