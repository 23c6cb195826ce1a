import { isKeyword, parametersOf, UrlError, type Parameters } from './keywords.js';

// Not a web URL: it may list hosts, "+" and "#" stand for themselves, and the first "@" before any
// "/" ends the password.
const PARTS = /^postgres(?:ql)?:\/\/(?:([^:@/]*)(?::([^@/]*))?@)?([^/?]*)\/?([^?]*)\??(.*)$/s;
const HOST_AND_PORT = /^(?:\[([^\]]+)\]|(?!\[)([^:]*))(?::(.*))?$/s;

const ENCODE = 'percent-encode the password';

function decode(text = ''): string {
  try {
    const decoded = decodeURIComponent(text);
    if (!decoded.includes('\0')) return decoded;
  } catch {
    // Reported below.
  }
  throw new UrlError('it is not a valid URL, as a % in it begins no code; write that as %25');
}

function readHost(text: string): { host: string; port: string } {
  if (text.includes('@')) {
    throw new UrlError(`it is not a valid URL, as it has a second @; ${ENCODE}`);
  }
  const [whole, address, name, port = ''] = HOST_AND_PORT.exec(text) ?? [];
  if (whole === undefined || port.includes(':')) {
    throw new UrlError('it is not a valid URL; put an IPv6 address in brackets, before its port');
  }
  // A "/" in a password ends the hosts there, and leaves the password's start as a port.
  if (!/^\d*$/.test(decode(port))) {
    throw new UrlError(`it is not a valid URL, as a port must be a number; ${ENCODE}`);
  }
  return { host: decode(address ?? name), port: decode(port) };
}

function readPair(pair: string): [string, string] {
  const [name = '', value, ...rest] = pair.split('=').map((part) => decode(part));
  if (value === undefined || rest.length > 0) {
    throw new UrlError('each parameter must have one "="; write any other as %3D');
  }
  if (name === 'ssl' && value === 'true') return [name, value];
  if (!isKeyword(name)) throw new UrlError('it has a parameter that libpq does not know');
  return [name, value];
}

/** The parameters of a URL, as libpq reads it (PostgreSQL's manual, section 32.1.1.2). */
export function parseLibpqUrl(url: string): Parameters {
  const [whole, user, password, list = '', path, query = ''] = PARTS.exec(url) ?? [];
  if (whole === undefined) throw new UrlError('it must start with postgres://');
  const hosts = list.split(',').map(readHost);
  const pairs = query.split('&').filter(Boolean).map(readPair);
  const { ssl, ...parameters } = parametersOf([
    ['user', decode(user)],
    ['password', decode(password)],
    ['host', hosts.map(({ host }) => host).join()],
    ['port', hosts.map(({ port }) => port).join()],
    ['dbname', decode(path)],
    ...pairs,
  ]);
  return ssl ? { sslmode: 'require', ...parameters } : parameters;
}
