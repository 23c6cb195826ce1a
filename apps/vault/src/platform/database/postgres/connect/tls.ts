import { X509Certificate } from 'node:crypto';
import { isIP } from 'node:net';
import {
  checkServerIdentity,
  createSecureContext,
  type ConnectionOptions,
  type PeerCertificate,
  type SecureContext,
  type SecureContextOptions,
  type SecureVersion,
} from 'node:tls';
import { isDeepStrictEqual } from 'node:util';
import { codeOf } from '../../../errors/setup-error.js';
import type { Host } from '../url/hosts.js';
import type { Target } from '../url/target.js';
import { Refusal } from './refusal.js';
import { readTlsFiles } from './tls-files.js';

/** Unlike Node, libpq finds an address among a certificate's names, if it lists no addresses. */
function checkName(name: string, certificate: PeerCertificate): Error | undefined {
  if (isIP(name)) {
    const parsed = new X509Certificate(certificate.raw);
    const subject = parsed.subjectAltName?.includes('IP Address:') ? 'never' : 'always';
    if (parsed.checkIP(name) ?? parsed.checkHost(name, { subject, wildcards: false })) return;
  }
  return checkServerIdentity(name, certificate);
}

const versionOf = (text?: string) => text?.replace(/^tlsv/i, 'TLSv') as SecureVersion | undefined;

function contextOf(files: SecureContextOptions, { parameters }: Target): SecureContext {
  const minVersion = versionOf(parameters.ssl_min_protocol_version);
  const maxVersion = versionOf(parameters.ssl_max_protocol_version);
  try {
    return createSecureContext({ ...files, minVersion, maxVersion });
  } catch (error) {
    const code = String(codeOf(error));
    if (code.includes('MISMATCH')) throw new Refusal('sslkey is not the key of sslcert');
    if (/DECRYPT|PASSWORD|CANCELLED/.test(code)) {
      throw new Refusal('sslkey is encrypted, and sslpassword does not open it');
    }
    throw new Refusal(`sslcert, sslkey or sslcrl is not valid PEM (${code})`);
  }
}

/** Makes a source of each connection's TLS options. It follows files that are renewed. */
export function createTlsOptions(target: Target): (host: Host) => Promise<ConnectionOptions> {
  // Loading the system's authorities holds the event loop for tens of milliseconds.
  let loaded: { files: SecureContextOptions; context: SecureContext } | undefined;

  return async ({ name }) => {
    const files = await readTlsFiles(target);
    if (!loaded || !isDeepStrictEqual(loaded.files, files)) {
      loaded = { files, context: contextOf(files, target) };
    }
    const secureContext = loaded.context;
    const { sslmode } = target;
    if (!files.ca && !sslmode.startsWith('verify')) {
      return { secureContext, rejectUnauthorized: false };
    }
    // With no authority named, Node's public ones apply, and only the name tells servers apart.
    const checksName = sslmode === 'verify-full' || !files.ca;
    return {
      secureContext,
      checkServerIdentity: (_, peer) => (checksName ? checkName(name, peer) : undefined),
    };
  };
}
