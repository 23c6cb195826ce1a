import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { promisify } from 'node:util';

const NEXT = 'node_modules/next/dist/bin/next';

/** Builds the app in `folder` for production, and serves it on loopback. */
export async function serveNext(folder, vault) {
  const settings = {
    NEXT_TELEMETRY_DISABLED: '1',
    VAULT_URL: vault.url,
    VAULT_KEY: vault.privateKey,
  };
  const env = { ...process.env, ...settings };
  await promisify(execFile)(process.execPath, [NEXT, 'build'], { cwd: folder.path, env }).catch(
    ({ message, stdout }) => Promise.reject(new Error(`${message}\n${stdout}`)),
  );

  const server = spawn(process.execPath, [NEXT, 'start', '--hostname=localhost', '--port=0'], {
    cwd: folder.path,
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const closed = once(server, 'close');
  let output = '';
  const url = await new Promise((resolve, reject) => {
    closed.then(() => reject(new Error(`next start stopped:\n${output}`)));
    server.stdout.on('data', (chunk) => {
      output += chunk;
      if (output.includes('Ready')) resolve(/http:\/\/localhost:\d+/.exec(output)[0]);
    });
  });
  return {
    url,
    async stop() {
      server.kill();
      await closed;
    },
  };
}
