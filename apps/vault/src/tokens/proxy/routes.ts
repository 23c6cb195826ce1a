import type { FastifyReply, FastifyRequest } from 'fastify';
import { z } from 'zod';
import { limitRate, requireApiKey, type Authenticate } from '../../access/index.js';
import {
  invalidInput,
  readBytes,
  UnusableReply,
  VaultError,
  type RateLimiter,
  type Server,
} from '../../platform/index.js';
import type { ConfiguredProxy, Proxies } from './configured/proxies.js';
import type { Call, Forward } from './forward.js';
import { holdsVaultKey, requestHeaders } from './headers.js';
import { KEY_PARAMETER, suffixOf } from './target.js';

const METHODS = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE'];
const STATUS_HEADER = 'bt-proxy-destination-status';

const config = { problemKey: 'proxy_error' };
const schema = {
  headers: z.object({
    'bt-proxy-url': z.string().describe('The destination of an ephemeral proxy.').optional(),
    'bt-proxy-key': z.string().describe('The key of a pre-configured proxy.').optional(),
  }),
};

interface Dependencies {
  authenticate: Authenticate;
  limiter: RateLimiter | undefined;
  proxies: Proxies;
  forward: Forward;
}

const badHeader = (name: string, message: string) => invalidInput([{ path: [name], message }]);

function proxyKeyOf({ headers, url }: FastifyRequest): string | undefined {
  const inQuery = new URLSearchParams(suffixOf(url).query).get(KEY_PARAMETER);
  return headers['bt-proxy-key']?.toString() ?? inQuery ?? undefined;
}

/** An `Authorization` header may as well be meant for the destination. */
function offersApiKey({ headers }: FastifyRequest): boolean {
  return 'bt-api-key' in headers || holdsVaultKey(headers.authorization);
}

function callOf(request: FastifyRequest): Call {
  const { headers, method, caller } = request;
  const proxy = request.getDecorator<ConfiguredProxy | undefined>('proxy');
  const destination = proxy?.destination_url ?? headers['bt-proxy-url']?.toString();
  if (destination === undefined) {
    throw badHeader('BT-PROXY-URL', 'Is required, unless BT-PROXY-KEY names a proxy.');
  }
  if ('bt-encrypted' in headers) throw badHeader('BT-ENCRYPTED', 'This header is not supported.');

  const body = Buffer.isBuffer(request.body) ? request.body : Buffer.alloc(0);
  const message = { headers: requestHeaders(headers), body };
  return { caller, proxy, destination, method, suffix: suffixOf(request.url), request: message };
}

/** `/proxy`. It needs a `scope` of its own, as it takes a body of any type. */
export function proxyRoutes(scope: Server, dependencies: Dependencies): void {
  const { authenticate, limiter, proxies, forward } = dependencies;

  async function admit(request: FastifyRequest, reply: FastifyReply): Promise<void> {
    const key = proxyKeyOf(request);
    const proxy = key === undefined ? undefined : await proxies.findByKey(key);
    if (key !== undefined && !proxy)
      throw new VaultError('unauthenticated', 'No proxy has this key.');
    request.setDecorator('proxy', proxy);
    if (!proxy || proxy.require_auth || offersApiKey(request)) await authenticate(request, reply);
    else limitRate(limiter, proxy.id, reply);
  }

  async function handler(request: FastifyRequest, reply: FastifyReply) {
    const { status, headers, body } = await forward(callOf(request)).catch((error: unknown) => {
      if (error instanceof UnusableReply) reply.header(STATUS_HEADER, error.destinationStatus);
      throw error;
    });
    return reply
      .code(status)
      .headers({ ...headers, [STATUS_HEADER]: status })
      .header('cross-origin-resource-policy', 'same-origin')
      .send(body);
  }

  scope.decorateRequest('proxy');
  requireApiKey(scope, admit);
  scope.removeAllContentTypeParsers();
  scope.addContentTypeParser('*', { parseAs: 'buffer' }, readBytes);
  for (const url of ['/proxy', '/proxy/*']) {
    scope.route({ method: METHODS, url, schema, config, exposeHeadRoute: false, handler });
  }
}
