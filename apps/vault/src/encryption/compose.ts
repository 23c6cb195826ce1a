import type { Access } from '../access/index.js';
import { MINUTE, repeatWhileServing, type Platform } from '../platform/index.js';
import type { OpenIdKeys } from '../tokens/index.js';
import type { Webhooks } from '../webhooks/index.js';
import { serveApprovals, type Approvals } from './approvals/compose.js';
import { createCheckPolicy } from './approvals/policy/check.js';
import { createGuard } from './approvals/policy/guard.js';
import { createEncryption } from './ciphering/encryption.js';
import { createCryptoOperations } from './ciphering/operations.js';
import { protectsTokens } from './ciphering/queries.js';
import { encryptionRoutes } from './ciphering/routes.js';
import { createOpenIdKeys } from './ciphering/token-ids.js';
import { createCryptoKeys, type CryptoKeys } from './customer-keys/compose.js';
import type { Guard } from './customer-keys/guard.js';
import { keyRoutes } from './customer-keys/routes.js';
import { prepareScope } from './http/scope.js';
import { createTemplateService } from './templates/compose.js';
import { templateRoutes } from './templates/routes.js';

interface Needs {
  platform: Platform;
  access: Access;
  webhooks: Webhooks;
}

export interface EncryptionDomain {
  cryptoKeys: CryptoKeys;
  guard: Guard;
  approvals: Approvals;
  openIdKeys: OpenIdKeys;
}

export function composeEncryption({ platform, access, webhooks }: Needs): EncryptionDomain {
  const { server, database, keyring, sendOnce, threads, logger, retentionMs, now } = platform;
  const { audit, lookUp, authenticate, limiter } = access;
  const context = { database, keyring, audit, now };
  const checkPolicy = createCheckPolicy({ ...context, lookUp });
  const cryptoKeys = createCryptoKeys({
    ...context,
    checkPolicy,
    logger,
    isInUse: protectsTokens(now),
    eraseCopies: (tx, key) => approvals.eraseCopies(tx, key),
  });
  const { groups, usableKeys } = cryptoKeys;
  const guard = createGuard(groups);
  const keyUse = { database, keys: usableKeys, guard, audit, threads };
  const templates = createTemplateService({ ...access, ...cryptoKeys, database, threads, now });

  access.withApiKey((api) => {
    prepareScope(api);
    keyRoutes(api, cryptoKeys, { database, guard, sendOnce });
    encryptionRoutes(api, createEncryption(keyUse));
    templateRoutes(api, templates, { database, guard, sendOnce });
  });
  const operations = [
    ...Object.values(cryptoKeys.operations),
    ...createCryptoOperations(keyUse),
    ...templates.changes,
    ...templates.operations,
  ];
  const approvals: Approvals = serveApprovals(server, {
    ...context,
    lookUp,
    authenticate,
    limiter,
    sendOnce,
    retentionMs,
    webhooks,
    groups,
    operations,
  });
  repeatWhileServing(server, cryptoKeys.tend, MINUTE, 'Rotating keys failed');

  return { cryptoKeys, guard, approvals, openIdKeys: createOpenIdKeys(keyUse) };
}
