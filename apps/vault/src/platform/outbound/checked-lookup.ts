import { lookup } from 'node:dns/promises';
import { isIP, type LookupFunction } from 'node:net';
import { VaultError } from '../errors/vault-error.js';
import { isAllowedAddress, type DestinationPolicy } from './destinations.js';

/** Gives every address of a name. */
export type Resolver = (hostname: string) => Promise<string[]>;

export const systemResolver: Resolver = async (hostname) =>
  (await lookup(hostname, { all: true })).map(({ address }) => address);

/**
 * A socket's own name lookup, which refuses addresses that are not public. The socket connects to
 * what this returns, so a name cannot change its answer between the check and the connection.
 */
export function checkedLookup(policy: DestinationPolicy, resolve: Resolver): LookupFunction {
  async function check(hostname: string) {
    const addresses = await resolve(hostname);
    if (addresses.length > 0 && addresses.every((it) => isAllowedAddress(hostname, it, policy))) {
      return addresses.map((address) => ({ address, family: isIP(address) }));
    }
    const message =
      "The destination's name does not resolve to public addresses only. The vault's operator can allow a private one in CLOISTER_PRIVATE_DESTINATIONS.";
    throw new VaultError('forbidden', message);
  }

  return (hostname, _options, callback) => {
    check(hostname).then(
      (addresses) => callback(null, addresses),
      (error: unknown) => callback(error as Error, []),
    );
  };
}
