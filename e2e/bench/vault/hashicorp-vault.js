import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { cardsFor } from './card-loads.js';
import { startServer, temporaryFolder } from './process.js';

const READY_TIMEOUT_MS = 30_000;

const versionOf = () =>
  /^Vault v?([\d.]+)/.exec(spawnSync('vault', ['version'], { encoding: 'utf8' }).stdout ?? '')?.[1];

export const hasHashiCorpVault = () => versionOf() !== undefined;

async function freeAddress() {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return `127.0.0.1:${port}`;
}

async function configure(folder) {
  const [address, cluster] = [await freeAddress(), await freeAddress()];
  const file = join(folder, 'vault.json');
  const settings = {
    storage: { raft: { path: folder } },
    listener: { tcp: { address, cluster_address: cluster, tls_disable: true } },
    api_addr: `http://${address}`,
    cluster_addr: `https://${cluster}`,
    disable_mlock: true,
  };
  writeFileSync(file, JSON.stringify(settings));
  return file;
}

/** The peer: its key-value store on one Raft node, with a file audit device and some cards in it. */
export async function startHashiCorpVault(plan) {
  const folder = temporaryFolder();
  const command = ['vault', 'server', `-config=${await configure(folder.path)}`];
  const server = await startServer(command, folder.path, {
    PATH: process.env.PATH,
    HOME: folder.path,
  });
  const headers = { 'content-type': 'application/json' };

  /** It refuses calls for some seconds, while it starts and elects itself. */
  async function put(path, body) {
    for (const deadline = Date.now() + READY_TIMEOUT_MS; Date.now() < deadline; await sleep(200)) {
      const options = { method: 'PUT', headers, body: JSON.stringify(body) };
      const response = await fetch(`${server.url}/v1/${path}`, options).catch(() => undefined);
      if (response?.ok) return response.text();
    }
    throw new Error(`HashiCorp Vault did not take ${path}.`);
  }

  const init = JSON.parse(await put('sys/init', { secret_shares: 1, secret_threshold: 1 }));
  await put('sys/unseal', { key: init.keys[0] });
  headers['x-vault-token'] = init.root_token;
  await put('sys/audit/file', {
    type: 'file',
    options: { file_path: join(folder.path, 'audit.log') },
  });
  await put('sys/mounts/cards', { type: 'kv' });

  const cards = cardsFor(plan);
  const stored = cards.slice(0, plan.stored);
  for (let start = 0; start < stored.length; start += 50)
    await Promise.all(
      stored.slice(start, start + 50).map((card, at) => put(`cards/old-${start + at}`, card)),
    );

  return {
    name: `HashiCorp Vault ${versionOf()}`,
    url: server.url,
    headers,
    requests: [
      cards.map((card, at) => ({
        method: 'PUT',
        path: `/v1/cards/${at}`,
        body: JSON.stringify(card),
      })),
      stored.map((_, at) => ({ method: 'GET', path: `/v1/cards/old-${at}` })),
    ],
    stop: () => server.stop().then(folder.remove),
  };
}
