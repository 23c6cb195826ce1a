import { languageOf } from '@cloister/rules';
import { LRUCache } from 'lru-cache';
import { z } from 'zod';
import { requireAllowedOrigin } from '../access/origins.js';
import type { Applications } from '../applications/applications.js';
import type { Application } from '../applications/schemas.js';
import { VaultError } from '../errors/vault-error.js';
import type { Server } from '../http/server.js';
import { FRAME_KINDS, type Assets } from './assets.js';
import { renderFrame, type FrameOptions } from './document.js';
import { EMBEDDABLE, quiet, READABLE_BY_ALL } from './public-route.js';
import { createResource, sendResource, type Resource } from './resource.js';

const MAX_CACHED_DOCUMENTS = 300;

const querystring = z.object({ key: z.string().catch(''), lang: z.string().catch('') });
const withKey = { ...quiet, schema: { querystring } };

export function frameRoutes(server: Server, applications: Applications, assets: Assets): void {
  // Promises are cached, so that requests which arrive together compress only once.
  const documents = new LRUCache<string, Promise<Resource>, FrameOptions>({
    max: MAX_CACHED_DOCUMENTS,
    memoMethod(_key, _stale, { context: options }) {
      const { html, policy } = renderFrame(options, assets[options.kind]);
      return createResource(html, {
        ...EMBEDDABLE,
        'content-type': 'text/html; charset=utf-8',
        'content-security-policy': policy,
        // Lets a page that is cross-origin isolated embed the frame.
        'cross-origin-embedder-policy': 'require-corp',
      });
    },
  });

  async function publicApplication(key: string): Promise<Application> {
    const application = await applications.authenticate(key);
    if (application.type === 'public') return application;
    throw new VaultError(
      'forbidden',
      'This is not a public key. Use the key of a public application, and keep this one out of browsers.',
    );
  }

  for (const kind of FRAME_KINDS) {
    server.get(`/v1/frames/${kind}`, withKey, async ({ query }, reply) => {
      const { bin_length, allowed_origins } = await publicApplication(query.key);
      const context = {
        kind,
        publicKey: query.key,
        binLength: bin_length,
        allowedOrigins: allowed_origins,
        language: languageOf(query.lang),
      };
      return sendResource(reply, await documents.memo(JSON.stringify(context), { context }));
    });
  }

  // A browser does not tell a page why its frame failed to load, so the SDK asks here.
  server.get('/v1/frames/status', withKey, async ({ query, headers }, reply) => {
    reply.headers(READABLE_BY_ALL);
    const application = await publicApplication(query.key);
    requireAllowedOrigin(application.allowed_origins, headers.origin);
    return reply.code(204).send();
  });
}
