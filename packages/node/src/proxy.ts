import { toJson } from './call.js';
import { errorOf, invalidArgument, parseJson } from './error.js';
import { written, type Text } from './expression.js';
import type { RequestOptions } from './options.js';
import { DESTINATION_STATUS, type Transport } from './transport.js';

type Field = Text | string | number | boolean | undefined;

/** A request for the vault to send on. It has one of `json`, `form` and `body`, or none. */
export interface ProxyRequest {
  /** The destination, which must be among the vault's allowed ones. */
  url?: string;
  /** The key of a pre-configured proxy, in place of `url`. */
  proxyKey?: string;
  /** Added to the destination's address, such as `/charges?expand=card`. */
  path?: string;
  /** `POST` by default. */
  method?: 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';
  headers?: Record<string, Field>;
  /** Sent as JSON. An expression may stand for any value in it. */
  json?: unknown;
  /** Sent as a form. */
  form?: Record<string, Field>;
  /** Sent as it is, such as XML. Give its `content-type` in `headers`. */
  body?: Text | string;
  /** Set it for a proxy with `disable_detokenization`, which would not undo the escaping of `{{`. */
  isUnevaluated?: boolean;
}

type Write = (value: unknown) => unknown;

/** Names are evaluated as values are, and may be a user's text too. */
function jsonOf(json: unknown, write: Write): string {
  return toJson(json, (_name, given) => {
    const value = write(given);
    if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
    const entries = Object.entries(value);
    if (entries.every(([name]) => write(name) === name)) return value;
    return Object.fromEntries(entries.map(([name, member]) => [write(name) as string, member]));
  });
}

const fieldsOf = (fields: Record<string, Field> = {}, write: Write): [string, string][] =>
  Object.entries(fields)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => [String(write(name)), String(write(value))]);

function contentOf(
  { json, form, body }: ProxyRequest,
  write: Write,
): { body?: string; type?: string } {
  if ([json, form, body].filter((it) => it !== undefined).length > 1)
    throw invalidArgument('Give only one of json, form and body.');
  if (json !== undefined) return { body: jsonOf(json, write), type: 'application/json' };
  if (form) {
    const encoded = String(new URLSearchParams(fieldsOf(form, write)));
    return { body: encoded, type: 'application/x-www-form-urlencoded' };
  }
  const text = write(body);
  if (text === undefined || typeof text === 'string') return { body: text };
  throw invalidArgument('body must be text. Give an object as json or form.');
}

/** Gives the destination's reply, whatever its status. It rejects if the vault has none to give. */
export async function sendThroughProxy(
  transport: Transport,
  request: ProxyRequest,
  options?: Omit<RequestOptions, 'idempotencyKey'>,
): Promise<Response> {
  const { url, proxyKey, path = '', method = 'POST', isUnevaluated } = request;
  if (!url === !proxyKey) throw invalidArgument('Give either url or proxyKey.');
  // With a dot segment, the request would leave the proxy for another route of the vault.
  if (!/^([/?]|$)/.test(path) || /[\\\t\n\r]|\/(\.|%2e){1,2}\s*([/?#]|$)/i.test(path))
    throw invalidArgument('path must start with / or ?, and have no segment of dots.');
  const write: Write = isUnevaluated ? (value) => value : written;
  const { body, type } = contentOf(request, write);
  if (body !== undefined && method === 'GET') throw invalidArgument('A GET has no body.');
  const own = fieldsOf(request.headers, write).map(
    ([name, value]) => [name.toLowerCase(), value] as const,
  );
  const headers = {
    ...(type && { 'content-type': type }),
    ...Object.fromEntries(own),
    ...(url ? { 'bt-proxy-url': url } : { 'bt-proxy-key': String(proxyKey) }),
  };

  const outgoing = { method, path: `/proxy${path}`, headers, body, isRepeatable: false };
  const { status, headers: replyHeaders, bytes } = await transport(outgoing, options);
  const json = status >= 400 ? parseJson(new TextDecoder().decode(bytes)) : undefined;
  const { proxy_error: problem } = { ...(json as { proxy_error?: unknown }) };
  if (problem || !replyHeaders.has(DESTINATION_STATUS)) throw errorOf(status, problem);
  return new Response(bytes.byteLength > 0 ? bytes : null, { status, headers: replyHeaders });
}
