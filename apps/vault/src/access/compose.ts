import {
  createRateLimiter,
  HOUR,
  inScope,
  repeatWhileServing,
  type Platform,
  type RateLimiter,
  type Server,
} from '../platform/index.js';
import { createApplications, type Applications } from './applications/applications.js';
import { createKeyLookup, type KeyLookup } from './applications/key-lookup.js';
import { applicationRoutes } from './applications/routes.js';
import type { KeepQuorums } from './applications/store.js';
import { createAudit, type Audit } from './audit/audit.js';
import { createLogs, type Logs } from './audit/logs.js';
import { auditRefusals } from './audit/refusal-hook.js';
import { createRefusals } from './audit/refusals.js';
import { eraseEntriesBefore } from './audit/retention.js';
import { logRoutes } from './audit/routes.js';
import { createAuthenticate, requireApiKey, type Authenticate } from './callers/authenticate.js';
import { createIdentify, type FindGuest, type Identify } from './callers/identify.js';
import { createRowSignatures, type RowSignatures } from './callers/row-signatures.js';
import { permissionRoutes } from './permissions/routes.js';
import { sessionRoutes } from './sessions/routes.js';
import { createSessions } from './sessions/sessions.js';

export interface AccessOptions {
  /** Requests a minute for each public or session key and client. No limit without it. */
  rateLimit?: number;
}

export interface Access {
  applications: Applications;
  audit: Audit;
  logs: Logs;
  signatures: RowSignatures;
  lookUp: KeyLookup;
  identify: Identify;
  authenticate: Authenticate;
  limiter: RateLimiter | undefined;
  /** Adds routes that demand an application's key. */
  withApiKey: (addRoutes: (api: Server) => void) => void;
}

interface Needs {
  platform: Platform;
  findGuest: FindGuest;
  keepQuorums: KeepQuorums;
}

export function composeAccess(
  { platform, findGuest, keepQuorums }: Needs,
  { rateLimit }: AccessOptions,
): Access {
  const { server, database, keyring, sendOnce, retentionMs, now } = platform;
  const audit = createAudit(database, now);
  const signatures = createRowSignatures(keyring);
  const context = { database, audit, signatures, now };
  const lookUp = createKeyLookup(database.reader, signatures, now);
  const applications = createApplications(context, keepQuorums);
  const sessions = createSessions(context, lookUp);
  const limiter = rateLimit ? createRateLimiter(rateLimit, now) : undefined;
  const identify = createIdentify(lookUp, sessions, findGuest);
  const authenticate = createAuthenticate(identify, limiter);

  const withApiKey: Access['withApiKey'] = (addRoutes) =>
    inScope(server, (api) => {
      requireApiKey(api, authenticate);
      addRoutes(api);
    });

  const logs = createLogs(database.reader, audit, keyring, now);
  if (retentionMs !== undefined) {
    const erase = () => eraseEntriesBefore(database, audit, now() - retentionMs);
    repeatWhileServing(server, erase, HOUR, 'Erasing old audit entries failed');
  }

  auditRefusals(server, createRefusals(audit, now));
  withApiKey((api) => {
    permissionRoutes(api);
    sessionRoutes(api, sessions, sendOnce);
    logRoutes(api, logs);
    applicationRoutes(api, applications, sendOnce);
  });

  return {
    applications,
    audit,
    logs,
    signatures,
    lookUp,
    identify,
    authenticate,
    limiter,
    withApiKey,
  };
}
