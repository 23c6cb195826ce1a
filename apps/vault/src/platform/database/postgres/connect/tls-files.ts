import type { SecureContextOptions } from 'node:tls';
import { codeOf } from '../../../errors/setup-error.js';
import { readIfPresent, readIfReadable, userFile } from '../url/files.js';
import type { Target } from '../url/target.js';
import { readHashedFolder, readSystemAuthorities } from './authorities.js';
import { Refusal } from './refusal.js';

const DEFAULT_NAMES = {
  sslrootcert: 'root.crt',
  sslcrl: 'root.crl',
  sslcert: 'postgresql.crt',
  sslkey: 'postgresql.key',
};

const REVOCATION_LIST = /-----BEGIN X509 CRL-----[^-]+-----END X509 CRL-----/g;

async function read({ parameters }: Target, keyword: keyof typeof DEFAULT_NAMES) {
  const [file, name] = [parameters[keyword], DEFAULT_NAMES[keyword]];
  if (file === undefined) return readIfReadable(userFile(`.postgresql/${name}`, name));
  return readIfPresent(file).catch((error: unknown) => {
    throw new Refusal(`the file of ${keyword} cannot be read (${String(codeOf(error))})`);
  });
}

/** The authorities of `sslrootcert`, or of `~/.postgresql/root.crt` if that exists. */
export async function readAuthorities(target: Target): Promise<string[] | undefined> {
  if (target.ignoresAuthorities) return undefined;
  const { sslrootcert } = target.parameters;
  if (sslrootcert === 'system') return readSystemAuthorities();
  const text = await read(target, 'sslrootcert');
  if (text?.includes('CERTIFICATE-----')) return [text];
  if (text !== undefined) throw new Refusal('the file of sslrootcert holds no certificate as PEM');
  if (sslrootcert === undefined || !target.sslmode.startsWith('verify')) return undefined;
  throw new Refusal('its certificate file does not exist (sslrootcert)');
}

async function readRevocations(target: Target): Promise<string[]> {
  const { sslcrl, sslcrldir } = target.parameters;
  const inFolder = sslcrldir ? await readHashedFolder(sslcrldir, 'revocations') : [];
  const inFile = sslcrldir && !sslcrl ? undefined : await read(target, 'sslcrl');
  // Node reads only the first list in a text.
  return [inFile, ...inFolder].flatMap((text) => text?.match(REVOCATION_LIST) ?? []);
}

async function readClientCertificate(target: Target): Promise<SecureContextOptions> {
  const { sslcertmode, sslpassword: passphrase } = target.parameters;
  if (sslcertmode === 'disable') return {};
  const cert = await read(target, 'sslcert');
  const key = cert && (await read(target, 'sslkey'));
  return key ? { cert, key, passphrase } : {};
}

/** The content of a target's TLS files, as they are now. */
export async function readTlsFiles(target: Target): Promise<SecureContextOptions> {
  const ca = await readAuthorities(target);
  return {
    ca,
    crl: ca && (await readRevocations(target)),
    ...(await readClientCertificate(target)),
  };
}
