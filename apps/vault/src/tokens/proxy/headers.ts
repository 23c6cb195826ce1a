import type { IncomingHttpHeaders } from 'node:http';
import { invalidInput, type Message, type OutboundReply, type Path } from '../../platform/index.js';

type Headers = Message['headers'];

/** Matches the names in `lists`, where a closing `*` stands for any ending. */
const names = (...lists: string[]) =>
  new RegExp(`^(${lists.join(' ').replaceAll(' ', '|').replaceAll('*', '.*')})$`);

/** About one connection (RFC 9110, 7.6.1), the bytes as they were sent, or the proxy itself. */
const PER_HOP = [
  'connection keep-alive proxy-* te trailer transfer-encoding upgrade http2-settings via',
  'content-length content-encoding content-md5 content-digest repr-digest digest bt-*',
];

/** The names that the vault never sends, in each direction. */
export const WITHHELD = {
  request: names(
    ...PER_HOP,
    'host expect accept-encoding',
    // A part of a reply could slip past a mask.
    'range if-range',
    // What a browser, or a gateway in front of the vault, says about the caller.
    'cookie origin referer sec-* forwarded x-forwarded-* x-original-* x-real-ip true-client-ip',
    'cf-* x-amzn-oidc-* x-auth-request-* x-goog-iap-*',
  ),
  response: names(
    ...PER_HOP,
    // The frames share the vault's origin, so nothing may loosen it or be remembered for it.
    'set-* clear-site-data strict-transport-security alt-svc accept-ch critical-ch expect-ct',
    'public-key-pins* nel report-to reporting-endpoints origin-* service-worker-* sec-*',
    'content-security-policy* x-content-type-options x-frame-options x-xss-protection',
    'access-control-* cross-origin-* timing-allow-origin permissions-policy document-policy',
    'www-authenticate refresh link speculation-rules use-as-dictionary content-disposition',
    // Orders to a cache or a gateway in front of the vault.
    '*cache-control expires pragma age vary surrogate-* x-accel-* x-sendfile* date',
  ),
};

const VAULT_KEY = /key_(public|private|management|session|proxy)_[\da-f]{32}/;
const FIELD_VALUE = /^[\t\x20-\x7e\x80-\xff]*$/;

export const holdsVaultKey = (value = ''): boolean => VAULT_KEY.test(value);

function without(withheld: RegExp, headers: IncomingHttpHeaders): [string, string][] {
  const perHop = (headers.connection ?? '').split(',').map((name) => name.trim().toLowerCase());
  return Object.entries(headers)
    .map(([name, value]): [string, string] => [name, [value].flat().join(', ')])
    .filter(([name]) => !withheld.test(name) && !perHop.includes(name))
    .filter(([, value]) => FIELD_VALUE.test(value));
}

/** The caller's headers that go on. `Authorization` is among them unless it holds a key of ours. */
export function requestHeaders(headers: IncomingHttpHeaders): Headers {
  return Object.fromEntries(
    without(WITHHELD.request, headers).filter(([, value]) => !holdsVaultKey(value)),
  );
}

/** The destination's headers that go back. A caller with no key may be a browser, and gets few. */
export function replyHeaders({ status, headers }: OutboundReply, hasKey: boolean): Headers {
  // A client that followed a redirect would take its API key along.
  const isRedirect = status >= 300 && status < 400;
  const rename = (name: string) =>
    isRedirect && name === 'location' ? 'bt-proxy-destination-location' : name;
  return Object.fromEntries(
    without(WITHHELD.response, headers)
      .filter(([name]) => hasKey || name === 'content-type' || name === 'retry-after')
      .map(([name, value]) => [rename(name), value]),
  );
}

/** Lets through a value that can neither end its header nor be read in two ways. */
export function headerValue(value: string, path: Path): string {
  if (/^[\x20-\x7e]{0,8192}$/.test(value)) return value;
  const message = 'A header takes up to 8192 printable ASCII characters. Try the to_base64 filter.';
  throw invalidInput([{ path, message }]);
}
