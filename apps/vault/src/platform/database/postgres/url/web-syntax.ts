import { parametersOf, UrlError, type Parameters } from './keywords.js';

const NO_HOST = 'no-host.invalid';
const NEEDS_ENCODING = / |%[^a-f\d]|%[a-f\d][^a-f\d]/i;

/** A "?" or "#" in a password, where this reading would take the user for a host or drop sslmode. */
const CUT_SHORT = /^[^/]*\/\/[^/?@]*\?(?!\w+=)[^/]*@|#.*[=@]/s;

/** What node-postgres's own parameter `ssl` means. */
const SSL_MODES: Parameters = {
  '0': 'disable',
  false: 'disable',
  'no-verify': 'no-verify',
  '1': 'verify-full',
  true: 'verify-full',
};

function parse(text: string): Parameters {
  const encoded = NEEDS_ENCODING.test(text) ? encodeURI(text).replace(/%25(?=\d\d)/g, '%') : text;
  const url = new URL(URL.canParse(encoded) ? encoded : encoded.replace('@/', `@${NO_HOST}/`));
  const host = url.hostname === NO_HOST ? '' : url.hostname.replace(/^\[(.+)\]$/, '$1');
  const { ssl = '', ...parameters } = parametersOf([
    ['user', decodeURIComponent(url.username)],
    ['password', decodeURIComponent(url.password)],
    ['host', decodeURIComponent(host)],
    ['port', url.port],
    ...[...url.searchParams].filter(([name]) => name !== 'dbname'),
    ['dbname', decodeURI(url.pathname.slice(1))],
  ]);
  const hasFiles = parameters.sslrootcert ?? parameters.sslcert ?? parameters.sslkey;
  const sslmode = hasFiles ? 'verify-full' : SSL_MODES[ssl];
  return sslmode ? { sslmode, ...parameters } : parameters;
}

/**
 * The parameters of a URL as node-postgres reads it, and so as Cloister 0.1.0 did. Its own parser
 * would also open the files that the URL names, and print warnings that are not true here.
 */
export function parseWebUrl(url: string): Parameters {
  try {
    if (!CUT_SHORT.test(url)) return parse(url);
  } catch {
    // Reported below, as this error quotes the URL.
  }
  throw new UrlError('it is not a valid URL; percent-encode the password');
}
