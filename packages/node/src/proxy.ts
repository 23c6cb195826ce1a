import { toJson } from './call.js';
import { errorOf, invalidArgument, parseJson } from './error.js';
import { plainOf, written, writtenJson, type Text } from './expression.js';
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
  headers?: Record<string, Field> | Headers;
  /** Sent as JSON. An expression may stand for any value in it. */
  json?: unknown;
  /** Sent as a form. Write a nested field's name out, as in `card[number]`. */
  form?: Record<string, Field> | URLSearchParams;
  /** Sent as it is, such as XML. Give its `content-type` in `headers`. */
  body?: Text | string;
  /** Set it for a proxy with `disable_detokenization`, which would not undo the escaping of `{{`. */
  isUnevaluated?: boolean;
}

type Fields = ProxyRequest['form'];

const FORM = 'application/x-www-form-urlencoded';

function fieldsOf(fields: Fields | Headers = {}, write: typeof written): [string, string][] {
  const entries: [string, unknown][] =
    Symbol.iterator in fields ? [...fields] : Object.entries(fields);
  return entries
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => [write(name), write(value)]);
}

function contentOf(request: ProxyRequest, write: typeof written): { body?: string; type?: string } {
  const { json, form, body, isUnevaluated } = request;
  if ([json, form, body].filter((it) => it !== undefined).length > 1)
    throw invalidArgument('Give only one of json, form and body.');
  if (json !== undefined) {
    const text = toJson(json, (it) => (isUnevaluated ? it : writtenJson(it, true)));
    return { body: text, type: 'application/json' };
  }
  if (form) return { body: String(new URLSearchParams(fieldsOf(form, write))), type: FORM };
  return { body: body === undefined ? undefined : write(body) };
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
  const write = isUnevaluated ? plainOf : written;
  const { body, type } = contentOf(request, write);
  if (body !== undefined && method === 'GET') throw invalidArgument('A GET has no body.');
  const own = fieldsOf(request.headers, write).map(
    ([name, value]) => [name.toLowerCase(), value] as const,
  );
  // The vault would decode such a body, and evaluate braces that could not be escaped here.
  const isForm = own.some(
    ([name, value]) => name === 'content-type' && value.toLowerCase().includes(FORM),
  );
  if (isForm && request.body !== undefined)
    throw invalidArgument("Give a form's fields as form, and not as body.");
  if ('idempotencyKey' in { ...options })
    throw invalidArgument(
      "The proxy takes no idempotencyKey. Put the destination's own in headers.",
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
