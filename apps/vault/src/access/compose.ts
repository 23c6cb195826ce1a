import { createApplications, type Applications } from './applications/applications.js';
import { createKeyLookup, type KeyLookup } from './applications/key-lookup.js';
import type { Audit } from './audit/audit.js';
import { createCheckoutAccess, type CheckoutAccess } from '../payments/checkout/access.js';
import type { Clock } from '../platform/clock.js';
import type { Database } from '../platform/database/database.js';
import type { Keyring } from '../platform/keyring/keyring.js';
import { createRateLimiter, type RateLimiter } from '../platform/rate-limit/limiter.js';
import { createSessions, type Sessions } from './sessions/sessions.js';
import { createAuthenticate, type Authenticate } from './callers/authenticate.js';
import { createIdentify, type Identify } from './callers/identify.js';
import { createRowSignatures, type RowSignatures } from './callers/row-signatures.js';

interface AccessOptions {
  database: Database;
  keyring: Keyring;
  audit: Audit;
  now: Clock;
  rateLimit: number | undefined;
}

export interface Access {
  applications: Applications;
  sessions: Sessions;
  checkout: CheckoutAccess;
  signatures: RowSignatures;
  lookUp: KeyLookup;
  identify: Identify;
  authenticate: Authenticate;
  limiter: RateLimiter | undefined;
}

/** Puts together the parts that know who holds a key, for the composition root. */
export function createAccess({ keyring, rateLimit, ...shared }: AccessOptions): Access {
  const { database, now } = shared;
  const signatures = createRowSignatures(keyring);
  const lookUp = createKeyLookup(database.reader, signatures, now);
  const sessions = createSessions({ ...shared, signatures }, lookUp);
  const limiter = rateLimit ? createRateLimiter(rateLimit, now) : undefined;
  const applications = createApplications({ ...shared, signatures });
  const checkout = createCheckoutAccess({ ...shared, signatures }, applications);
  const identify = createIdentify(lookUp, sessions, checkout);
  const authenticate = createAuthenticate(identify, limiter);
  return { applications, sessions, checkout, signatures, limiter, lookUp, identify, authenticate };
}
