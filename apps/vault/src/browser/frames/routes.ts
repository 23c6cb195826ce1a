import { languageOf } from '@cloister/rules';
import { LRUCache } from 'lru-cache';
import { z } from 'zod';
import { requireAllowedOrigin, type Caller, type Identify } from '../../access/index.js';
import { NO_CONTENT, VaultError, type Server } from '../../platform/index.js';
import { FRAME_KINDS, type Assets } from '../assets/assets.js';
import { EMBEDDABLE, quiet, READABLE_BY_ALL, SCRIPT } from '../assets/public-route.js';
import { createResource, sendResource, withHeaders, type Resource } from '../assets/resource.js';
import { renderFrame, type FrameOptions } from './document.js';

const MAX_CACHED_DOCUMENTS = 300;

const querystring = z.object({ key: z.string().catch(''), lang: z.string().catch('') });
const withKey = { ...quiet, schema: { querystring } };

export function frameRoutes(server: Server, identify: Identify, assets: Assets): void {
  // Promises are cached, so that requests which arrive together compress only once. All keys share
  // them, as each checkout session has a key of its own.
  const documents = new LRUCache<
    string,
    { resource: Promise<Resource>; policy: string },
    FrameOptions
  >({
    max: MAX_CACHED_DOCUMENTS,
    memoMethod(_key, _stale, { context: options }) {
      const { html, policy } = renderFrame(options, assets);
      const resource = createResource(html, {
        ...EMBEDDABLE,
        'content-type': 'text/html; charset=utf-8',
        // Lets a page that is cross-origin isolated embed the frame.
        'cross-origin-embedder-policy': 'require-corp',
      });
      return { resource, policy };
    },
  });

  async function publicCaller(key: string): Promise<Caller> {
    const { caller } = await identify(key);
    if (caller.type === 'public') return caller;
    throw new VaultError(
      'forbidden',
      'This is not a public key. Use the key of a public application, and keep this one out of browsers.',
    );
  }

  for (const kind of FRAME_KINDS) {
    server.get(`/v1/frames/${kind}`, withKey, async ({ query }, reply) => {
      const { bin_length, allowed_origins } = await publicCaller(query.key);
      const context = { kind, binLength: bin_length, language: languageOf(query.lang) };
      const { resource, policy } = documents.memo(JSON.stringify(context), { context });
      const ancestors = allowed_origins.join(' ') || "'none'";
      const headers = { 'content-security-policy': `${policy}; frame-ancestors ${ancestors}` };
      return sendResource(reply, withHeaders(await resource, headers));
    });
  }

  let extras: Promise<Resource> | undefined;
  server.get('/v1/frames/extras.js', quiet, async (_request, reply) =>
    sendResource(reply, await (extras ??= createResource(assets.extras, SCRIPT))),
  );

  // A browser does not tell a page why its frame failed to load, so the SDK asks here.
  const status = { ...withKey, schema: { ...withKey.schema, response: NO_CONTENT } };
  server.get('/v1/frames/status', status, async ({ query, headers }, reply) => {
    reply.headers(READABLE_BY_ALL);
    const caller = await publicCaller(query.key);
    requireAllowedOrigin(caller.allowed_origins, headers.origin);
    return reply.code(204).send();
  });
}
