import type { z } from 'zod';
import {
  createOutbound,
  isRecord,
  VaultError,
  type OutboundOptions,
} from '../../../platform/index.js';
import type { Provider } from './provider.js';
import { isRefusalTitle, ProvisionRefusal } from './refusal.js';
import { accountReply, cryptogramReply, statusReply, tokenReply } from './remote-replies.js';

const TIMEOUT_MS = 10_000;

export interface RemoteSettings {
  name: 'remote';
  /** The root of the API, which `/network-tokens` is added to. */
  url: URL;
  key: string;
}

interface Reply {
  status: number;
  json: unknown;
}

// None of the provider's own words is passed on, as they could quote the card.
const failure = (what: string) =>
  new VaultError('unavailable', `The network token provider ${what}`);

function parseJson(body: Buffer): unknown {
  try {
    return JSON.parse(body.toString());
  } catch {
    return undefined;
  }
}

function requireSuccess({ status }: Reply): void {
  if (status >= 200 && status < 300) return;
  const isKeyRefused = status === 401 || status === 403;
  const fix = isKeyRefused ? ' Check CLOISTER_NETWORK_TOKEN_KEY and its permissions.' : '';
  throw failure(`answered ${status}.${fix}`);
}

function read<Content>(reply: Reply, schema: z.ZodType<Content>): Content {
  requireSuccess(reply);
  const result = schema.safeParse(reply.json);
  if (result.success) return result.data;
  const field = result.error.issues[0]?.path.join('.') || 'body';
  const fix = field === 'data.number' ? " The vault's key there needs network-token:reveal." : '';
  throw failure(`sent a reply with no usable ${field}.${fix}`);
}

/** Any service with the `/network-tokens` routes of Basis Theory's API. */
export function createRemoteProvider(
  { url, key }: RemoteSettings,
  policy: OutboundOptions,
): Provider {
  // A way out of its own, so that the provider need not be a destination of the proxy.
  const outbound = createOutbound({ timeoutMs: TIMEOUT_MS, ...policy, allowed: [url.host] });
  const root = `${url.origin}${url.pathname.replace(/\/+$/, '')}/network-tokens`;

  async function call(method: string, path: string, body?: object): Promise<Reply> {
    const headers = { 'bt-api-key': key, accept: 'application/json' };
    const reply = await outbound
      .send({
        method,
        url: new URL(root + path),
        headers: body ? { ...headers, 'content-type': 'application/json' } : headers,
        body: Buffer.from(body ? JSON.stringify(body) : ''),
      })
      .catch((error: unknown) => {
        throw error instanceof VaultError ? failure(`gave no answer. ${error.message}`) : error;
      });
    return { status: reply.status, json: parseJson(reply.body) };
  }

  async function callOn(reference: string, method: string, action = ''): Promise<Reply> {
    const reply = await call(method, `/${reference}${action}`);
    if (reply.status !== 404) return reply;
    throw new VaultError('not_found', 'The provider has no such record for this network token.');
  }

  return {
    name: 'remote',

    async provision(order) {
      const reply = await call('POST', '', order);
      const title = isRecord(reply.json) ? reply.json.title : undefined;
      if (reply.status >= 400 && isRefusalTitle(title)) throw new ProvisionRefusal(title);
      if ([400, 422].includes(reply.status)) throw new ProvisionRefusal('PROVISION_FAILED');
      const { id, ...token } = read(reply, tokenReply);
      return { reference: id, ...token };
    },

    async cryptogram(reference) {
      const reply = await callOn(reference, 'POST', '/cryptogram');
      if (reply.status !== 400) return read(reply, cryptogramReply);
      throw new VaultError('invalid', 'The provider gives no cryptogram for this network token.');
    },

    async setStatus(reference, wanted) {
      const reply = await callOn(reference, 'PUT', wanted === 'active' ? '/resume' : '/suspend');
      if (reply.status !== 409) {
        requireSuccess(reply);
        return;
      }
      // An earlier call may have worked, and its reply been lost.
      const { status } = read(await callOn(reference, 'GET'), statusReply);
      if (status === wanted) return;
      throw new VaultError('conflict', `The provider keeps this network token ${status}.`);
    },

    account: async (reference) => read(await callOn(reference, 'GET', '/account'), accountReply),
    delete: async (reference) => requireSuccess(await callOn(reference, 'DELETE')),
    close: () => outbound.close(),
  };
}
