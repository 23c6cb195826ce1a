import type { Audit, KeyLookup } from '../../access/index.js';
import type { Clock, Database, Keyring } from '../../platform/index.js';

/** What every part of this capability works with. */
export interface Context {
  database: Database;
  keyring: Keyring;
  audit: Audit;
  lookUp: KeyLookup;
  now: Clock;
}
