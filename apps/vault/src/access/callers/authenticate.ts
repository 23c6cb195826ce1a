import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { acceptLargeBodies, clientOf, VaultError, type RateLimiter } from '../../platform/index.js';
import { isInBrowser, type Caller } from './caller.js';
import type { Identify } from './identify.js';
import { requireAllowedOrigin } from './origins.js';

declare module 'fastify' {
  interface FastifyContextConfig {
    /** Whether the key may come by HTTP Basic. Never for the proxy, which passes that header on. */
    takesBasicAuth?: boolean;
  }
  interface FastifyRequest {
    /** Who holds the request's key. Set only once the request has been authenticated. */
    caller: Caller;
    keyHash: string;
  }
}

/** The password of Basic credentials. Fortanix's clients send a key in their place, as it is. */
function basicKeyIn(credentials: string): string | undefined {
  if (credentials.startsWith('key_')) return credentials;
  return /:(.+)/s.exec(Buffer.from(credentials, 'base64').toString())?.[1];
}

export function apiKeyOf({ headers, routeOptions }: FastifyRequest): string {
  const [, bearer, basic] =
    /^(?:Bearer +(\S+)|Basic +(\S+))$/i.exec(headers.authorization ?? '') ?? [];
  const key =
    headers['bt-api-key'] ??
    (basic && routeOptions.config.takesBasicAuth ? basicKeyIn(basic) : bearer);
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
export function isFromOwnOrigin({ headers, host }: FastifyRequest): boolean {
  const site = headers['sec-fetch-site'];
  if (site !== undefined) return site === 'same-origin';
  return headers.origin === `https://${host}` || headers.origin === `http://${host}`;
}

/** Sets the request's caller, or throws if its key may not be used here and now. */
export type Authenticate = (request: FastifyRequest, reply: FastifyReply) => Promise<void>;

/** Counts a request to the key or keyless route named `keyId`, and throws if its client has made too many. */
export function limitRate(
  limiter: RateLimiter | undefined,
  keyId: string,
  reply: FastifyReply,
): void {
  if (!limiter) return;
  const client = `${keyId} ${clientOf(reply.request.ip)}`;
  function refuseFor(seconds: number): void {
    if (seconds === 0) return;
    reply.header('retry-after', seconds);
    const message = `Too many such requests from this address. Try again in ${seconds} s.`;
    throw new VaultError('rate_limited', message);
  }
  refuseFor(limiter.secondsToWait(client));
  let hasPassed = false;
  reply.request.weigh = (requests) => {
    if (requests === 0) return;
    const seconds = limiter.addWeight(client, requests);
    // Its bytes may have used up the limit, and must not keep out its own tokens.
    if (!hasPassed) refuseFor(seconds);
    hasPassed = true;
  };
}

export function createAuthenticate(identify: Identify, limiter?: RateLimiter): Authenticate {
  return async (request, reply) => {
    const { caller, keyHash } = await identify(apiKeyOf(request));
    // Set before the checks below, so that the audit log can say who was refused.
    request.caller = caller;
    request.keyHash = keyHash;
    if (!isInBrowser(caller)) return;

    limitRate(limiter, keyHash, reply);
    const { origin } = request.headers;
    if (origin !== undefined && !isFromOwnOrigin(request)) {
      requireAllowedOrigin(caller.allowed_origins, origin);
    }
    if (caller.type === 'session' && !caller.ceiling) {
      throw new VaultError(
        'forbidden',
        'This session is not yet authorized. Have your backend send its nonce to POST /sessions/authorize.',
      );
    }
  };
}

/** Makes every route of `scope` demand an API key, before its body is read. */
export function requireApiKey(scope: FastifyInstance, authenticate: Authenticate): void {
  scope.decorateRequest('caller');
  scope.decorateRequest('keyHash', '');
  scope.addHook('onRequest', authenticate);
  acceptLargeBodies(scope);
}
