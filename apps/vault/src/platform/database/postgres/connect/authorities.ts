import { readdir } from 'node:fs/promises';
import { delimiter, join } from 'node:path';
import { rootCertificates } from 'node:tls';
import { readIfReadable } from '../url/files.js';

/** Where OpenSSL's bundle is on Debian, Red Hat, SUSE, and Alpine and macOS. */
const BUNDLES = [
  '/etc/ssl/certs/ca-certificates.crt',
  '/etc/pki/tls/certs/ca-bundle.crt',
  '/etc/ssl/ca-bundle.pem',
  '/etc/ssl/cert.pem',
];

/** The names that `openssl rehash` gives to certificates and to revocation lists. */
const HASHED = { certificates: /^[\da-f]{8}\.\d+$/, revocations: /^[\da-f]{8}\.r\d+$/ };

const readAll = async (files: (string | undefined)[]) =>
  (await Promise.all(files.map(readIfReadable))).filter((text) => text !== undefined);

export async function readHashedFolder(
  folder: string,
  kind: keyof typeof HASHED,
): Promise<string[]> {
  const names = await readdir(folder).catch(() => []);
  return readAll(names.filter((name) => HASHED[kind].test(name)).map((name) => join(folder, name)));
}

/** What `sslrootcert=system` trusts. Node 20 has no call that gives the system's authorities. */
export async function readSystemAuthorities(): Promise<string[]> {
  const { SSL_CERT_FILE, SSL_CERT_DIR, NODE_EXTRA_CA_CERTS } = process.env;
  const [bundle] = await readAll(SSL_CERT_FILE ? [SSL_CERT_FILE] : BUNDLES);
  const folders = SSL_CERT_DIR ? SSL_CERT_DIR.split(delimiter) : [];
  const hashed = await Promise.all(folders.map((it) => readHashedFolder(it, 'certificates')));
  const extra = await readAll([NODE_EXTRA_CA_CERTS]);
  // Windows has no such file, and nor does a slim container image.
  return [...(bundle === undefined ? rootCertificates : [bundle]), ...hashed.flat(), ...extra];
}
