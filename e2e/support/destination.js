import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';

/** A proxy of `vault` to a server that keeps what it is sent, and a public key that may use it. */
async function startProxy(vault, answer, settings) {
  const received = [];
  const server = createServer(async (request, response) => {
    const { method, url, headers } = request;
    const body = JSON.parse(await text(request));
    received.push({ method, url, headers, body });
    const { status = 200, reply } = await answer(body);
    response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(reply));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const destination_url = `http://127.0.0.1:${server.address().port}/charges`;
  const body = { name: 'Processor', destination_url, ...settings };
  const { id, key } = await vault.call('POST', '/proxies', { key: vault.managementKey, body });
  return {
    id,
    key,
    received,
    publicKey: await vault.createPublicKey({ allowed_proxies: [id] }),
    close: () => server.close().closeAllConnections(),
  };
}

/** The fixture `proxyTo`, which is `startProxy` for one test. */
export async function useProxies({ vault }, use) {
  const started = [];
  await use(async (...args) => {
    started.push(await startProxy(vault, ...args));
    return started.at(-1);
  });
  for (const proxy of started) proxy.close();
}
