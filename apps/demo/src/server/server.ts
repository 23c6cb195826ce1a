import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';
import { createApi } from './api.js';
import { createDonationPage } from './donations.js';
import type { ShopSettings } from './vault.js';

export interface DemoServer {
  url: string;
  close: () => Promise<void>;
}

/** Starts the shop on loopback: its pages, its backend and a simulated processor. */
export async function startDemo({
  port,
  ...shop
}: ShopSettings & { port: number }): Promise<DemoServer> {
  const siteFolder = fileURLToPath(new URL(/* @vite-ignore */ './site', import.meta.url));
  const serveFile = sirv(siteFolder, { etag: true });
  const serveDonationPage = createDonationPage(shop, siteFolder);
  const answerApi = createApi(shop);
  // A bank's challenge can be at any address. The simulated one is on loopback.
  const frames = `${shop.vaultUrl} https: http://localhost:*`;
  const policy = `default-src 'self'; script-src 'self' ${shop.vaultUrl}; frame-src ${frames}; connect-src 'self' ${shop.vaultUrl}; base-uri 'none'; frame-ancestors 'none'`;

  async function handle(request: IncomingMessage, response: ServerResponse): Promise<void> {
    response.setHeader('content-security-policy', policy);
    response.setHeader('cache-control', 'no-cache');
    if (await serveDonationPage(request, response)) return;
    const answer = await answerApi(request);
    if (answer)
      response
        .writeHead(answer.status, { 'content-type': 'application/json' })
        .end(JSON.stringify(answer.body));
    else serveFile(request, response);
  }

  const server = createServer((request, response) => {
    handle(request, response).catch(() => response.writeHead(500).end());
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return {
    // Not 127.0.0.1, which is the vault's: on two sites, the frames are as isolated as in production.
    url: `http://localhost:${(server.address() as AddressInfo).port}`,
    async close() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}
