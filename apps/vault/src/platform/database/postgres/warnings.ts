import { readAuthorities } from './connect/tls-files.js';
import { isSocket } from './url/hosts.js';
import { findUnsupported } from './url/keywords.js';
import type { Target } from './url/target.js';

/** What a mode leaves unchecked, where Cloister 0.1.0 checked the certificate in full. */
async function findUnchecked(target: Target): Promise<string | undefined> {
  const { hosts, sslmode, parameters } = target;
  if (hosts.every(isSocket)) return undefined;
  if (sslmode === 'require') {
    return (await readAuthorities(target))
      ? "the vault checks the authority of the server's certificate, but not its host name"
      : "the vault encrypts, but does not check the server's certificate";
  }
  const asksForTls = parameters.sslmode ?? parameters.sslrootcert ?? parameters.sslcert;
  if (!asksForTls || (sslmode !== 'allow' && sslmode !== 'prefer')) return undefined;
  return "the connection may be in plain text, and the server's certificate need not pass a check";
}

/** Where `target` protects the connection less than its operator may think. */
export async function warningsOf(target: Target): Promise<string[]> {
  const ignored = findUnsupported(target.parameters).map(
    (name) => `The vault ignores ${name}, which is set for the database of DATABASE_URL.`,
  );
  const unchecked = await findUnchecked(target);
  if (unchecked === undefined) return ignored;
  const fix = 'Set sslmode=verify-full to check the certificate in full.';
  return [`With the sslmode of DATABASE_URL, ${unchecked}. ${fix}`, ...ignored];
}
