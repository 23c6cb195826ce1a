import { unescape } from 'node:querystring';
import { invalidInput } from '../../platform/index.js';
import { hasPlaceholder } from '../detokenize/placeholders.js';

export const KEY_PARAMETER = 'bt-proxy-key';

/** What follows `/proxy` in a request's URL, still percent-encoded. */
export interface Suffix {
  path: string;
  query: string;
}

/** Splits the URL of a request line, which may be absolute, after its first segment. */
export function suffixOf(url: string): Suffix {
  const [, path = '', query = ''] = /^(?:\w+:\/\/[^/]*)?\/[^/?]*([^?]*)\??(.*)/s.exec(url) ?? [];
  return { path, query };
}

const refusal = (message: string) => invalidInput([{ path: ['url'], message }]);

const isProxyKey = (pair: string) => unescape(pair).toLowerCase().startsWith(`${KEY_PARAMETER}=`);

/** Appends `suffix` to a destination. It cannot lead to another host, or above the path. */
export function targetOf(destination: URL, { path, query }: Suffix): URL {
  // Servers differ in what they decode and take for a separator, so every reading is checked.
  if (/(^|[/\\])\.\.($|[/\\;#])/.test(unescape(unescape(path)))) {
    throw refusal('The path may not hold a ".." segment.');
  }
  const target = new URL(destination);
  if (path !== '') target.pathname = destination.pathname.replace(/\/$/, '') + path;
  const pairs = [destination.search.slice(1), ...query.split('&').filter((it) => !isProxyKey(it))];
  target.search = pairs.filter((pair) => pair !== '').join('&');
  return target;
}

/** Servers log URLs, so no token's data is ever put in one. */
export function refuseExpressionsIn(target: URL): void {
  if (!hasPlaceholder(unescape(target.href))) return;
  throw refusal('A URL may not hold an expression. Put it in the body or a header.');
}
