import type { FastifyInstance, FastifyRequest } from 'fastify';
import type { Applications } from '../applications/applications.js';
import { VaultError } from '../errors/vault-error.js';
import type { Caller } from './caller.js';
import { requireAllowedOrigin } from './origins.js';

declare module 'fastify' {
  interface FastifyRequest {
    /** The application whose key the request carries. Set only under `requireApiKey`. */
    caller: Caller;
  }
}

function apiKeyOf({ headers }: FastifyRequest): string {
  const key = headers['bt-api-key'] ?? /^Bearer +(\S+)$/i.exec(headers.authorization ?? '')?.[1];
  if (typeof key === 'string') return key;
  throw new VaultError(
    'unauthenticated',
    'Send an API key, as "Authorization: Bearer <key>" or in the BT-API-KEY header.',
  );
}

/**
 * Whether the request comes from one of the vault's own frames. A reverse proxy may change the
 * scheme and the Host header, but no page can set Sec-Fetch-Site.
 */
function isFromOwnOrigin({ headers, host }: FastifyRequest): boolean {
  const site = headers['sec-fetch-site'];
  if (site !== undefined) return site === 'same-origin';
  return headers.origin === `https://${host}` || headers.origin === `http://${host}`;
}

/** Makes every route of `scope` demand an API key, before its body is read. */
export function requireApiKey(scope: FastifyInstance, applications: Applications): void {
  scope.decorateRequest('caller');
  scope.addHook('onRequest', async (request) => {
    const caller = await applications.authenticate(apiKeyOf(request));
    const { origin } = request.headers;
    if (caller.type === 'public' && origin !== undefined && !isFromOwnOrigin(request)) {
      requireAllowedOrigin(caller.allowed_origins, origin);
    }
    request.caller = caller;
  });
}
