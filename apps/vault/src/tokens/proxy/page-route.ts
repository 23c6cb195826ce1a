import { LRUCache } from 'lru-cache';
import { z } from 'zod';
import { isFromOwnOrigin } from '../../access/index.js';
import { MINUTE, VaultError, type Server } from '../../platform/index.js';
import { pageCallSchema, type SendFromPage } from './from-page.js';

const options = {
  config: { holdsData: true },
  schema: {
    headers: z.object({ 'bt-idempotency-key': z.string().max(100) }),
    body: pageCallSchema,
    response: { 200: z.unknown().meta({ type: 'object' }) },
  },
};

/** What the coordinator calls for `cloister.proxy`. */
export function pageProxyRoute(server: Server, send: SendFromPage): void {
  // A browser sends a request again by itself if a connection that it reused closes unanswered.
  const seen = new LRUCache<string, true>({ max: 100_000, ttl: 5 * MINUTE });

  server.post('/v1/frames/proxy', options, async (request) => {
    // The answer holds all of the reply, which the page itself must not read.
    if (!isFromOwnOrigin(request))
      throw new VaultError('forbidden', "Only the vault's frames call this. Use cloister.proxy.");
    const key = request.headers['bt-idempotency-key'];
    if (seen.has(key)) {
      const message =
        'The connection broke after this call had arrived, and it was not sent again.';
      throw new VaultError('conflict', `${message} The destination may have got it.`);
    }
    seen.set(key, true);
    return send(request.caller, request.body);
  });
}
