import { isIP } from 'node:net';
import ipaddr from 'ipaddr.js';

/** Where the operator lets the vault connect. */
export interface DestinationPolicy {
  /** Each is `host`, `*.host` or either with `:port`. The port is 443 unless it is given. */
  allowed: readonly string[];
  /** Those of `allowed`'s hosts, by their exact names, that may have private addresses. */
  privateHosts?: readonly string[];
  /** For `cloister dev` only. */
  allowLoopback: boolean;
}

export const NOWHERE: DestinationPolicy = { allowed: [], allowLoopback: false };

/** A name of two labels or more, whose last is not a number. */
export const ALLOW_LIST_ENTRY = /^(\*\.)?([a-z\d-]+\.)+[a-z][a-z\d-]*(:[1-9]\d{0,4})?$/;

const GLOBAL_IPV6 = ipaddr.parseCIDR('2000::/3');

/** Link-local addresses are not among them: a cloud's metadata service has one. */
const PRIVATE_RANGES = ['private', 'uniqueLocal', 'carrierGradeNat'];

/** The metadata services that have an address in one of those ranges. */
const METADATA_ADDRESSES = ['100.100.100.200', 'fd00:ec2::254', 'fd20:ce::254'];

export const isLoopbackHost = (host: string): boolean => ['localhost', '127.0.0.1'].includes(host);

/** Why `url` can never be a destination under `policy`, if there is a reason. */
export function flawOf(url: URL | null, { allowLoopback }: DestinationPolicy): string | undefined {
  if (!url) return 'Must be an absolute URL.';
  if (url.username || url.password) return 'Must not hold credentials. Send them in a header.';
  const isLocal = allowLoopback && isLoopbackHost(url.hostname);
  if (url.protocol !== 'https:' && !(isLocal && url.protocol === 'http:')) return 'Must use HTTPS.';
  const isAddress = url.hostname.startsWith('[') || isIP(url.hostname) !== 0;
  return isAddress && !isLocal ? 'Must have a DNS name, not an IP address.' : undefined;
}

/** The entry of the allow-list that covers `url`, if one does. */
export function entryFor({ hostname, port }: URL, policy: DestinationPolicy): string | undefined {
  if (policy.allowLoopback && isLoopbackHost(hostname)) return 'loopback';
  return policy.allowed.find((entry) => {
    const [name = '', allowedPort = '443'] = entry.split(':');
    const covers = name.startsWith('*.') ? hostname.endsWith(name.slice(1)) : hostname === name;
    return covers && allowedPort === (port || '443');
  });
}

/** Whether the vault may connect to `address`, which `hostname` resolved to. */
export function isAllowedAddress(
  hostname: string,
  address: string,
  { allowLoopback, privateHosts = [] }: DestinationPolicy,
): boolean {
  if (!isIP(address)) return false;
  // This unwraps an IPv4 address that is written as IPv6.
  const ip = ipaddr.process(address);
  if (ip.range() === 'loopback') return allowLoopback;
  // `localhost` needs neither TLS nor an entry, so it must not lead anywhere else.
  if (isLoopbackHost(hostname)) return false;
  if (privateHosts.includes(hostname) && PRIVATE_RANGES.includes(ip.range()))
    return !METADATA_ADDRESSES.includes(ip.toString());
  return ip.range() === 'unicast' && (ip.kind() === 'ipv4' || ip.match(GLOBAL_IPV6));
}
