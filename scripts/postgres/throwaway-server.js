import { execFile, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { findPostgres, HOW_TO_INSTALL } from '../setup/postgres.js';

const START_TIMEOUT_MS = 60_000;
const READY = /ready to accept (read.only )?connections/;
const UNSYNCED = { fsync: 'off', full_page_writes: 'off' };

/** PostgreSQL's shutdown modes. After an immediate one it recovers as from a crash. */
const SIGNALS = /** @type {const} */ ({ fast: 'SIGINT', immediate: 'SIGQUIT' });

/**
 * @typedef {object} ThrowawayServer
 * @property {string} url For `DATABASE_URL`. It stays the same over a restart.
 * @property {string} folder Where its socket is.
 * @property {string} programs The folder of `psql` and the other programs.
 * @property {(mode?: keyof typeof SIGNALS) => Promise<void>} stop Keeps the data.
 * @property {() => Promise<void>} start Starts it again after `stop`.
 * @property {() => Promise<void>} remove Stops it and deletes the data.
 */

/**
 * PostgreSQL refuses to run as root.
 * @returns {{ uid: number, gid: number } | undefined}
 */
function unprivilegedUser() {
  if (process.getuid?.() !== 0) return undefined;
  /** @param {string} flag */
  const id = (flag) => Number(execFileSync('id', [flag, 'nobody'], { encoding: 'utf8' }));
  return { uid: id('-u'), gid: id('-g') };
}

/**
 * @param {import('node:child_process').ChildProcessByStdio<null, null, import('node:stream').Readable>} server
 * @returns {Promise<void>}
 */
function untilReady(server) {
  return new Promise((resolve, reject) => {
    let log = '';
    const fail = () => reject(new Error(`PostgreSQL did not start.\n${log}`));
    const deadline = setTimeout(fail, START_TIMEOUT_MS).unref();
    server.once('error', reject).once('close', fail);
    server.stderr.on('data', function read(chunk) {
      log += chunk;
      if (!READY.test(log)) return;
      clearTimeout(deadline);
      // A full pipe would block the server.
      server.stderr.off('data', read).resume();
      resolve();
    });
  });
}

/**
 * Starts an empty PostgreSQL server that listens on a socket in a private temporary folder.
 * @param {object} [options]
 * @param {boolean} [options.durable] Syncs to disk as in production, which a benchmark needs.
 * @param {Record<string, string | number>} [options.settings] As in `postgresql.conf`.
 * @param {Record<string, string>} [options.files] For its data folder, such as `pg_hba.conf`.
 * @returns {Promise<ThrowawayServer>}
 */
export async function startPostgres({ durable = false, settings = {}, files = {} } = {}) {
  const programs = findPostgres();
  if (!programs) throw new Error(HOW_TO_INSTALL);
  const [initdb, postgres] = [join(programs, 'initdb'), join(programs, 'postgres')];

  const folder = mkdtempSync(join(tmpdir(), 'cloister-pg-'));
  const user = unprivilegedUser();
  if (user) chownSync(folder, user.uid, user.gid);
  const options = { ...user, cwd: folder, env: { LC_ALL: 'C' } };
  const flags = Object.entries({
    listen_addresses: '',
    unix_socket_directories: folder,
    max_connections: 300,
    ...(durable ? {} : UNSYNCED),
    ...settings,
  }).map(([name, value]) => `--${name}=${value}`);

  /** @type {import('node:child_process').ChildProcess | undefined} */
  let running;
  const abandon = () => void running?.kill(SIGNALS.immediate);
  process.once('exit', abandon);

  async function start() {
    const args = ['-D', 'data', ...flags];
    const server = spawn(postgres, args, { ...options, stdio: ['ignore', 'ignore', 'pipe'] });
    running = server;
    await untilReady(server);
  }

  /** @type {ThrowawayServer['stop']} */
  async function stop(mode = 'fast') {
    if (running?.kill(SIGNALS[mode])) await once(running, 'close');
  }

  async function remove() {
    await stop('immediate');
    process.off('exit', abandon);
    rmSync(folder, { recursive: true, force: true });
  }

  try {
    const cluster = ['--username=cloister', '--auth=trust', '--encoding=UTF8', '--no-sync', 'data'];
    await promisify(execFile)(initdb, cluster, options);
    for (const [name, content] of Object.entries(files)) {
      const file = join(folder, 'data', name);
      writeFileSync(file, content, { mode: 0o600 });
      if (user) chownSync(file, user.uid, user.gid);
    }
    await start();
  } catch (error) {
    await remove();
    throw error;
  }
  const { port = 5432 } = settings;
  const url = `postgres://cloister@localhost:${port}/postgres?host=${encodeURIComponent(folder)}`;
  return { url, folder, programs, stop, start, remove };
}
