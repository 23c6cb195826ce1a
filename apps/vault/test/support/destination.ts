import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders, type ServerResponse } from 'node:http';
import type { AddressInfo, Server } from 'node:net';
import { buffer } from 'node:stream/consumers';
import type { InjectOptions } from 'fastify';
import { onTestFinished } from 'vitest';
import { CARD_REQUEST } from './fixtures.js';
import { startVault } from './harness.js';

/** The tests' only resolver: every name leads to loopback, where their own servers are. */
export const LOOPBACK = { allowed: [], allowLoopback: true, resolve: async () => ['127.0.0.1'] };

export async function listen(server: Server): Promise<number> {
  onTestFinished(() => void server.close());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return (server.address() as AddressInfo).port;
}

interface Received {
  line: string;
  headers: IncomingHttpHeaders;
  body: string;
  bytes: Buffer;
}

type Answer = (response: ServerResponse, request: Received) => unknown;

/** A server that keeps what it is sent. */
export async function startDestination(answer: Answer = (response) => response.end('ok')) {
  const received: Received[] = [];
  const server = createServer(async (request, response) => {
    const { method, url, headers } = request;
    const bytes = await buffer(request);
    received.push({ line: `${method} ${url}`, headers, body: bytes.toString(), bytes });
    answer(response, received.at(-1));
  });
  onTestFinished(() => server.closeAllConnections());
  return { url: `http://127.0.0.1:${await listen(server)}`, received, server };
}

/** A vault with the token `card`, and a destination for its proxy. */
export async function startProxy(answer?: Answer, options: Parameters<typeof startVault>[0] = {}) {
  const destination = await startDestination(answer);
  const vault = await startVault({ outbound: LOOPBACK, ...options });
  await vault.backend.post('/tokens', { ...CARD_REQUEST, id: 'card' });

  const send = (payload: InjectOptions['payload'], headers = {}, more: InjectOptions = {}) =>
    vault.inject({ method: 'POST', url: '/proxy', payload, headers, ...more });

  return {
    ...vault,
    ...destination,
    server: vault.server,
    send,
    /** Calls the ephemeral proxy as the backend. */
    call: (payload: InjectOptions['payload'], headers = {}, more: InjectOptions = {}) =>
      send(
        payload,
        { 'bt-api-key': vault.backend.key, 'bt-proxy-url': destination.url, ...headers },
        more,
      ),
    /** Creates a proxy to the destination, and gives the header that names it. */
    async configure(settings: object) {
      const request = { name: 'Test', destination_url: destination.url, ...settings };
      const reply = await vault.manager.post('/proxies', request);
      if (reply.statusCode !== 201) throw new Error(reply.body);
      return { 'bt-proxy-key': reply.json().key as string };
    },
  };
}
