import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { startServer, temporaryFolder } from './process.js';

const THIS_CHECKOUT = fileURLToPath(new URL('../../..', import.meta.url));
const PERMISSIONS = ['token:create', 'token:read', 'token:search', 'key:encrypt'];

/**
 * An empty vault with one private application, for the built `cloister serve` at its default
 * settings. It is on SQLite unless it has a `databaseUrl`.
 */
export function createVault({ databaseUrl, reveals = false, checkout = THIS_CHECKOUT } = {}) {
  const cli = join(checkout, 'apps/vault/dist/cli.js');
  const folder = temporaryFolder();
  // Nothing is inherited, so that no setting of the shell points the load at a real database.
  const env = { CLOISTER_DATA_DIR: folder.path, CLOISTER_PORT: '0', DATABASE_URL: databaseUrl };
  const cloister = (...args) =>
    execFileSync(process.execPath, [cli, ...args], { env, encoding: 'utf8' });

  env.CLOISTER_MASTER_KEY = cloister('master-key', 'generate').trim();
  /** Creates an application, and gives the headers of its requests. */
  function createApp(type, ...grants) {
    const options = ['--name', 'Benchmark', '--type', type, '--permission', ...grants];
    const { key } = JSON.parse(cloister('apps', 'create', ...options));
    return { authorization: `Bearer ${key}`, 'content-type': 'application/json' };
  }
  const headers = createApp('private', ...PERMISSIONS, ...(reveals ? ['--reveal'] : []));

  async function serve(nodeOptions = []) {
    const server = await startServer(
      [process.execPath, ...nodeOptions, cli, 'serve'],
      folder.path,
      env,
    );

    async function call(method, path, body, as = headers) {
      const response = await fetch(server.url + path, { method, headers: as, body });
      const text = await response.text();
      if (!response.ok) throw new Error(`${method} ${path} gave ${response.status}: ${text}`);
      return JSON.parse(text);
    }
    return { ...server, call };
  }

  return {
    headers,
    cloister,
    createApp,
    file: join(folder.path, 'vault.db'),
    serve,
    remove: folder.remove,
  };
}

/** Creates a token from each of the JSON `bodies`, some at a time, and gives their ids. */
export async function createTokens(server, bodies) {
  const ids = [];
  for (let start = 0; start < bodies.length; start += 50) {
    const sent = bodies
      .slice(start, start + 50)
      .map((body) => server.call('POST', '/tokens', body));
    ids.push(...(await Promise.all(sent)).map(({ id }) => id));
  }
  return ids;
}
