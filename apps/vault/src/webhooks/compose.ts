import type { Access } from '../access/index.js';
import type { Platform } from '../platform/index.js';
import { createDispatcher } from './dispatcher.js';
import { createEndpoints } from './endpoints.js';
import type { Poller } from './poller.js';
import { webhookRoutes } from './routes.js';
import { createWebhooks, type Webhooks } from './webhooks.js';

export function composeWebhooks({
  platform,
  access,
}: {
  platform: Platform;
  access: Access;
}): Webhooks & { dispatcher: Poller } {
  const { server, database, keyring, outbound, sendOnce, logger, now } = platform;
  const { audit } = access;
  const dispatcher = createDispatcher({ database, keyring, outbound, audit, logger, now });
  const endpoints = createEndpoints({ database, keyring, audit, outbound, dispatcher, now });

  access.withApiKey((api) => webhookRoutes(api, endpoints, sendOnce));
  server.addHook('onReady', (done) => {
    dispatcher.start();
    done();
  });
  server.addHook('onClose', () => dispatcher.stop());

  return { ...createWebhooks({ database, keyring, dispatcher, now }), dispatcher };
}
