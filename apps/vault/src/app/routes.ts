import { requireApiKey } from '../access/callers/authenticate.js';
import { permissionRoutes } from '../access/permissions/routes.js';
import { applicationRoutes } from '../access/applications/routes.js';
import { serveApprovals, type Approvals } from '../encryption/approvals/compose.js';
import { createLogs } from '../access/audit/logs.js';
import { logRoutes } from '../access/audit/routes.js';
import { binRoutes } from '../tokens/bins/routes.js';
import { serveCheckout } from '../payments/checkout/compose.js';
import { keyRoutes } from '../encryption/customer-keys/routes.js';
import { createEncryption } from '../encryption/ciphering/encryption.js';
import { createCryptoOperations } from '../encryption/ciphering/operations.js';
import { encryptionRoutes } from '../encryption/ciphering/routes.js';
import { createDetokenize } from '../tokens/detokenize/detokenize.js';
import { detokenizeRoutes } from '../tokens/detokenize/routes.js';
import { fontRoutes } from '../browser/fonts/routes.js';
import { frameRoutes } from '../browser/frames/routes.js';
import { scriptRoutes } from '../browser/scripts/routes.js';
import type { Server } from '../platform/http/server.js';
import { intentRoutes } from '../tokens/intents/routes.js';
import { networkTokenRoutes } from '../payments/network-tokens/routes.js';
import { configuredProxyRoutes } from '../tokens/proxy/configured/routes.js';
import { proxyRoutes } from '../tokens/proxy/routes.js';
import { searchRoutes } from '../tokens/search/routes.js';
import { sessionRoutes } from '../access/sessions/routes.js';
import { templateRoutes } from '../encryption/templates/routes.js';
import { tokenRoutes } from '../tokens/records/routes.js';
import { webhookRoutes } from '../webhooks/routes.js';
import type { VaultOptions } from './options.js';
import type { Services } from './services.js';

/** The routes that take an application's key. */
function apiRoutes(api: Server, services: Services, { database }: VaultOptions): void {
  const { access, audit, keyring, tokens, guard, sendOnce, now } = services;
  requireApiKey(api, access.authenticate);
  permissionRoutes(api);
  sessionRoutes(api, access.sessions, sendOnce);
  logRoutes(api, createLogs(database.reader, audit, keyring, now));
  applicationRoutes(api, access.applications, sendOnce);
  tokenRoutes(api, tokens, sendOnce);
  searchRoutes(api, services.search);
  binRoutes(api, services.bins);
  intentRoutes(api, services.intents, sendOnce);
  networkTokenRoutes(api, services.network.networkTokens);
  detokenizeRoutes(api, createDetokenize(tokens));
  configuredProxyRoutes(api, services.proxies, sendOnce);
  webhookRoutes(api, services.endpoints, sendOnce);
  keyRoutes(api, services.cryptoKeys, { database, guard, sendOnce });
  encryptionRoutes(api, createEncryption(services.keyUse));
  templateRoutes(api, services.templates, { guard, sendOnce });
}

/** Adds every route but those of health. Approvals come with theirs, and the command needs them. */
export function addRoutes(server: Server, services: Services, options: VaultOptions): Approvals {
  const { assets, fontsFolder, publicUrl, logger } = options;
  const { access, keyring, cryptoKeys, webhooks, outbound, proxies, forward, now } = services;
  const { authenticate, limiter } = access;

  frameRoutes(server, access.identify, assets);
  scriptRoutes(server, services.scripts, assets.checkout);
  fontRoutes(server, fontsFolder);
  server.register((api: Server, _options, done) => {
    apiRoutes(api, services, options);
    done();
  });
  server.register((scope: Server, _options, done) => {
    proxyRoutes(scope, { authenticate, limiter, proxies, forward });
    done();
  });
  serveCheckout(server, {
    ...services.tokenContext,
    keyring,
    access,
    webhooks,
    processor: options.processor?.({ outbound, logger, now }),
    network: services.network,
    publicUrl,
    sendOnce: services.sendOnce,
    logger,
  });
  return serveApprovals(server, {
    ...services.approvalContext,
    authenticate,
    webhooks,
    groups: cryptoKeys.groups,
    operations: [
      ...Object.values(cryptoKeys.operations),
      ...createCryptoOperations(cryptoKeys.usableKeys, services.audit),
      ...services.templates.operations,
    ],
  });
}
