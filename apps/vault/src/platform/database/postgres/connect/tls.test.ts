import { X509Certificate } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { createAuthority } from '../../../../../../../scripts/postgres/certificates.js';
import { temporaryFolder } from '../../../../../test/support/fixtures.js';
import { targetOf } from '../url/target.js';
import { createTlsOptions } from './tls.js';

// The rules are those of PostgreSQL's manual, section 32.19.1.
it.each([
  ['127.0.0.1', '127.0.0.1', undefined, true],
  ['127.0.0.1', '127.0.0.1', 'DNS:db.example', true],
  ['127.0.0.1', '127.0.0.1', 'IP:127.0.0.2', false],
  ['127.0.0.1', 'db', 'DNS:127.0.0.1', true],
  ['db.example', 'db.example', undefined, true],
  ['db.example', 'db.example', 'DNS:other.example', false],
  ['db.shop.example', 'db', 'DNS:*.shop.example', true],
  ['a.db.shop.example', 'db', 'DNS:*.shop.example', false],
])('matches %s with the name %s and the other names %s: %s', async (host, name, others, fits) => {
  const folder = temporaryFolder();
  createAuthority(folder, 'ca').issue('server', name, others);
  const sslrootcert = join(folder, 'ca.crt');
  const target = targetOf({ host, user: 'u', sslmode: 'verify-full', sslrootcert });
  const { checkServerIdentity } = await createTlsOptions(target)(target.hosts[0]);
  const certificate = new X509Certificate(readFileSync(join(folder, 'server.crt')));
  expect(checkServerIdentity(host, certificate.toLegacyObject()) === undefined).toBe(fits);
});
