import { execFileSync } from 'node:child_process';
import { createPrivateKey } from 'node:crypto';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createAuthority } from '../../../../../../../scripts/postgres/certificates.js';
import { startPostgres } from '../../../../../../../scripts/postgres/throwaway-server.js';

/** Each user but `cloister` has one way in. */
const RULES = `
local     all secret   scram-sha-256
local     all all      trust
hostssl   all tls_only all trust
hostnossl all no_tls   all trust
hostssl   all holder   all cert
host      all secret   all scram-sha-256
host      all clear    all password
host      all cloister all trust
`;

export const PASSWORD = 'p@ss w+rd?#%';

const USERS = ['tls_only', 'no_tls', 'holder', 'secret', 'clear']
  .map((name) => `create role ${name} superuser login password '${PASSWORD}';`)
  .join('');

/** Accepts connections and says nothing. */
async function listenSilently() {
  const listener = createServer((socket) => socket.on('error', () => undefined).resume());
  await once(listener.listen(0, '127.0.0.1'), 'listening');
  const close = () => new Promise((resolve) => listener.close(resolve));
  return { port: (listener.address() as AddressInfo).port, close };
}

async function start(name: string, settings = {}, files = {}) {
  const { port, close } = await listenSilently();
  await close();
  const server = await startPostgres({
    settings: { port, cluster_name: name, listen_addresses: '127.0.0.1,::1', ...settings },
    files: { 'pg_hba.conf': RULES, ...files },
  });
  const run = (input: string) =>
    execFileSync(join(server.programs, 'psql'), ['-XqAt', server.url], { input, env: {} });
  return { ...server, port, run };
}

function writeFiles(folder: string) {
  const read = (name: string) => readFileSync(join(folder, name), 'utf8');
  const write = (name: string, text: string | Buffer) =>
    writeFileSync(join(folder, name), text, { mode: 0o600 });

  const authority = createAuthority(folder, 'ca');
  authority.issue('server', 'server', 'DNS:localhost,IP:::1');
  authority.issue('client', 'holder');
  authority.revoke('server');
  createAuthority(folder, 'other');
  const locking = { cipher: 'aes-128-cbc', passphrase: 'open' };
  const key = createPrivateKey(read('client.key'));
  write('locked.key', key.export({ type: 'pkcs8', format: 'pem', ...locking }));
  write('passwords', `# A comment\n*:*:other:secret:no\nlocalhost:*:*:secret:${PASSWORD}\n`);
  write('services', '[other]\nuser=nobody\n\n[vault]\n# A comment\nuser=no_tls\ndbname=postgres\n');

  mkdirSync(join(folder, 'home/.postgresql'), { recursive: true });
  write('home/.postgresql/root.crt', read('ca.crt'));
  write('home/.postgresql/postgresql.crt', read('client.crt'));
  write('home/.postgresql/postgresql.key', read('client.key'));
  mkdirSync(join(folder, 'elsewhere/.postgresql'), { recursive: true });
  write('elsewhere/.postgresql/root.crt', read('other.crt'));
  write('home/.pgpass', read('passwords'));
  return Object.fromEntries(['server.crt', 'server.key', 'ca.crt'].map((it) => [it, read(it)]));
}

/** Servers on this machine's loopback addresses, and a folder of the files that their clients use. */
export async function startServers() {
  const folder = mkdtempSync(join(tmpdir(), 'cloister-'));
  const [tls, plain, standby, silent] = await Promise.all([
    start('tls', { ssl: 'on', ssl_ca_file: 'ca.crt' }, writeFiles(folder)),
    start('plain'),
    start('standby', {}, { 'standby.signal': '' }),
    listenSilently(),
  ]);
  for (const server of [tls, plain]) server.run(USERS);

  const values = {
    tls: tls.port,
    plain: plain.port,
    standby: standby.port,
    silent: silent.port,
    socket: encodeURIComponent(tls.folder),
    socketFolder: tls.folder,
    files: folder,
    password: encodeURIComponent(PASSWORD),
  };

  return {
    tls,
    plain,
    standby,
    folder,
    /** Fills in `{tls}`, `{files}` and the like. */
    fill: (text: string) => text.replace(/\{(\w+)\}/g, (_, name) => values[name]),
    async remove() {
      await Promise.all([tls.remove(), plain.remove(), standby.remove(), silent.close()]);
      rmSync(folder, { recursive: true });
    },
  };
}
