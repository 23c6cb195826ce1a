import { Agent, buildConnector, request } from 'undici';
import { invalidInput, type Path } from '../errors/invalid-input.js';
import { codeOf } from '../errors/setup-error.js';
import { VaultError } from '../errors/vault-error.js';
import { checkedLookup, systemResolver, type Resolver } from './checked-lookup.js';
import { entryFor, flawOf, isLoopbackHost, type DestinationPolicy } from './destinations.js';
import { readReply, UnusableReply } from './read-reply.js';
import { openTunnel } from './tunnel.js';

export const TIMEOUT_SECONDS = 25;
const CONNECT_TIMEOUT_MS = 10_000;

export interface OutboundOptions extends DestinationPolicy {
  resolve?: Resolver;
  /** An HTTP proxy through which to reach every destination that is not private. */
  proxyUrl?: string;
  /** For a whole exchange, from the name lookup to the last byte. */
  timeoutMs?: number;
}

/** A request or a reply. Headers are named in lower case. */
export interface Message {
  headers: Record<string, string>;
  body: Buffer;
}

export interface OutboundRequest extends Message {
  method: string;
  url: URL;
  /** Gives the reply with an empty body, as soon as its headers are there. */
  ignoresReplyBody?: true;
}
export type OutboundReply = Message & { status: number };

/** The vault's only way out. It follows no redirect, and never tries a request twice. */
export interface Outbound {
  /** Reads a destination that a caller gave at `path`, or throws an `invalid` error. */
  parse(url: string, path: Path): URL;
  /** The entry of the allow-list that covers `url`. Throws a `forbidden` error if none does. */
  admit(url: URL): string;
  /** Checks the destination, whether or not the caller has. The reply comes decompressed. */
  send(request: OutboundRequest): Promise<OutboundReply>;
  close(): Promise<void>;
}

/** The failure of a call for which no connection came about. */
class Unconnected extends VaultError {}

/** Whether it is certain that the destination saw nothing of the request that failed with `error`. */
export const wasNeverSent = (error: VaultError): boolean =>
  error instanceof Unconnected || error.code === 'forbidden';

/** Only the code of another's error is passed on, as its message could quote the request. */
function explain(error: unknown, signal: AbortSignal): VaultError {
  if (error instanceof VaultError) return error;
  const code = codeOf(error) ?? 'no code';
  if (code === 'UND_ERR_CONNECT_TIMEOUT' || signal.aborted) {
    const message = 'The destination did not answer in time. It may have acted on the request.';
    return new VaultError('destination_timeout', message);
  }
  return new VaultError('destination_failed', `The call to the destination failed (${code}).`);
}

function connectorFor(options: OutboundOptions, timeout: number): buildConnector.connector {
  const { resolve = systemResolver, proxyUrl, privateHosts = [] } = options;
  const connect = buildConnector({
    // With this, a socket asks its lookup for every address, and tries them in turn.
    autoSelectFamily: true,
    lookup: checkedLookup(options, resolve),
    timeout,
    minVersion: 'TLSv1.2',
    // Said outright, so that NODE_TLS_REJECT_UNAUTHORIZED cannot turn it off.
    rejectUnauthorized: true,
  });
  return (target, callback) => {
    const { hostname, port } = target;
    if (!proxyUrl || privateHosts.includes(hostname) || isLoopbackHost(hostname)) {
      connect(target, callback);
      return;
    }
    // TLS runs inside the tunnel, so the proxy sees the host's name and nothing more.
    openTunnel(proxyUrl, `${hostname}:${port || '443'}`, timeout).then(
      (httpSocket) => connect({ ...target, httpSocket }, callback),
      (error: unknown) => callback(error as Error, null),
    );
  };
}

export function createOutbound(options: OutboundOptions): Outbound {
  const { timeoutMs = TIMEOUT_SECONDS * 1000, ...policy } = options;
  const connect = connectorFor(options, Math.min(timeoutMs, CONNECT_TIMEOUT_MS));
  const dispatcher = new Agent({ connect });
  const connectionErrors = new WeakSet<Error>();
  dispatcher.on('connectionError', (_origin, _targets, error) => connectionErrors.add(error));

  function parse(text: string, path: Path): URL {
    const message = flawOf(URL.canParse(text) ? new URL(text) : null, policy);
    if (message) throw invalidInput([{ path, message }]);
    return new URL(text);
  }

  function admit(url: URL): string {
    const entry = flawOf(url, policy) ? undefined : entryFor(url, policy);
    if (entry) return entry;
    throw new VaultError(
      'forbidden',
      "The destination is not on the vault's allow-list. Its operator can add it to CLOISTER_ALLOWED_DESTINATIONS.",
    );
  }

  async function exchange(
    { url, ignoresReplyBody, ...message }: OutboundRequest,
    signal: AbortSignal,
  ) {
    const reply = await request(url, { ...message, dispatcher, signal });
    const { 'content-encoding': encoding, ...headers } = Object.fromEntries(
      Object.entries(reply.headers).map(([name, value]) => [name, [value].flat().join(', ')]),
    );
    // Reading it to its end frees the connection for the next request.
    if (ignoresReplyBody) reply.body.dump().catch(() => undefined);
    const body = ignoresReplyBody ? Buffer.alloc(0) : await readReply(reply, encoding, signal);
    if (reply.statusCode > 599) throw new UnusableReply(reply.statusCode, 'has no valid status.');
    return { status: reply.statusCode, headers, body };
  }

  return {
    parse,
    admit,
    async send(message) {
      admit(message.url);
      const signal = AbortSignal.timeout(timeoutMs);
      return exchange(message, signal).catch((error: unknown) => {
        const failure = explain(error, signal);
        const isUnconnected = error instanceof Error && connectionErrors.has(error);
        throw isUnconnected ? new Unconnected(failure.code, failure.message) : failure;
      });
    },
    close: () => dispatcher.destroy(),
  };
}
