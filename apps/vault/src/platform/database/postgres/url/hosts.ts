import { existsSync } from 'node:fs';
import { isIP } from 'node:net';
import { UrlError, type Parameters } from './keywords.js';

/** One entry of a URL's list. */
export interface Host {
  /** A host name, an address, or the folder of a socket. */
  name: string;
  /** From `hostaddr`: where to connect, in place of looking up the name. */
  address?: string;
  port: number;
}

/** Each build of libpq has one of these compiled in. */
export const SOCKET_FOLDERS = ['/var/run/postgresql', '/tmp'] as const;

export const isSocket = ({ name, address }: Host): boolean => !address && name.startsWith('/');

export const socketPath = ({ name, port }: Host): string => `${name}/.s.PGSQL.${port}`;

function defaultName(port: number): string {
  if (process.platform === 'win32') return 'localhost';
  return SOCKET_FOLDERS.find((name) => existsSync(socketPath({ name, port }))) ?? SOCKET_FOLDERS[0];
}

function readPort(text = ''): number {
  const port = text === '' ? 5432 : Number(text);
  if (Number.isInteger(port) && port >= 1 && port <= 65_535) return port;
  throw new UrlError('a port must be a number from 1 to 65535');
}

/** Pairs the lists in `host`, `hostaddr` and `port`. */
export function readHosts({ host, hostaddr, port = '' }: Parameters): Host[] {
  const [names, addresses, ports] = [host?.split(','), hostaddr?.split(','), port.split(',')];
  const length = (addresses ?? names)?.length ?? 1;
  if (names && names.length !== length) {
    throw new UrlError('hostaddr must have one address for each host');
  }
  // Node 20 pads such a name with zeros, and so misses the server's socket.
  if (names?.some((name) => name.startsWith('@'))) {
    throw new UrlError("the vault cannot use an abstract socket; name the socket's folder");
  }
  if (addresses?.some((address) => address !== '' && !isIP(address))) {
    throw new UrlError('hostaddr must hold IP addresses');
  }
  if (ports.length !== 1 && ports.length !== length) {
    throw new UrlError('it must have one port, or one for each host');
  }
  return Array.from({ length }, (_, index) => {
    const port = readPort(ports[index] ?? ports[0]);
    const address = addresses?.[index] || undefined;
    return { name: names?.[index] || address || defaultName(port), address, port };
  });
}
