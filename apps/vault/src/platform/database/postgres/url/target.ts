import { userInfo } from 'node:os';
import { readHosts, type Host } from './hosts.js';
import { findInvalid, UrlError, type Parameters } from './keywords.js';

export type SslMode = 'disable' | 'allow' | 'prefer' | 'require' | 'verify-ca' | 'verify-full';

/** Where and how to connect: a URL's parameters, checked and with libpq's defaults. */
export interface Target {
  hosts: Host[];
  user: string;
  database: string;
  sslmode: SslMode;
  /** From node-postgres's `no-verify`, which checks nothing even if there is a root certificate. */
  ignoresAuthorities?: true;
  /** All that were set, in the URL, a service file or a variable. */
  parameters: Parameters;
}

export const mayBePlainText = (sslmode: string): boolean =>
  ['disable', 'allow', 'prefer'].includes(sslmode);

function systemUser(): string {
  try {
    return userInfo().username;
  } catch {
    throw new UrlError('it names no user, and this process has no user name');
  }
}

function readSslMode({ sslmode, sslrootcert, sslnegotiation, requiressl }: Parameters): SslMode {
  const implied = sslrootcert === 'system' ? 'verify-full' : 'prefer';
  const mode = sslmode ?? (requiressl === '1' ? 'require' : implied);
  // Anyone can get a public authority's certificate for some name.
  if (sslrootcert === 'system' && mode !== 'verify-full') {
    throw new UrlError('sslrootcert=system needs sslmode=verify-full');
  }
  if (sslnegotiation === 'direct' && mayBePlainText(mode)) {
    throw new UrlError('sslnegotiation=direct needs an sslmode of require or stricter');
  }
  return mode as SslMode;
}

export function targetOf(parameters: Parameters): Target {
  const [invalid] = findInvalid(parameters);
  if (invalid) throw new UrlError(`${invalid.name} must be ${invalid.expected}`);
  const user = parameters.user ?? systemUser();
  const database = parameters.dbname ?? user;
  const sslmode = readSslMode(parameters);
  return { hosts: readHosts(parameters), user, database, sslmode, parameters };
}
