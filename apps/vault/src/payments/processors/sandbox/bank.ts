import { once } from 'node:events';
import { readFile, writeFile } from 'node:fs/promises';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import type { ProcessorFactory } from '../processor.js';
import { challengePage, ENDED_PAGE } from './bank-page.js';
import { openMemory } from './memory.js';
import { answerChallenge, createSandboxProcessor } from './sandbox.js';

const HEADERS = {
  'content-type': 'text/html; charset=utf-8',
  'cache-control': 'no-store',
  'content-security-policy': "default-src 'none'; style-src 'unsafe-inline'",
};

/**
 * Starts the simulated bank on loopback, and gives the sandbox that sends shoppers there. Its
 * payments and its port are kept in `folder`, so that an open challenge outlasts a restart.
 */
export async function openSandbox(folder: string): Promise<ProcessorFactory> {
  const memory = openMemory(join(folder, 'sandbox.jsonl'));
  const portFile = join(folder, 'sandbox.port');

  async function answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const paymentId = request.url?.slice(1) ?? '';
    const form = new URLSearchParams(await text(request));
    const isApproved = form.get('answer') === 'approve';
    const location = request.method === 'POST' && answerChallenge(memory, paymentId, isApproved);
    const challenge = memory.get(paymentId)?.challenge;
    if (location) response.writeHead(303, { location }).end();
    else if (!challenge) response.writeHead(200, HEADERS).end(ENDED_PAGE);
    else response.writeHead(200, HEADERS).end(challengePage(challenge.amount, challenge.currency));
  }

  const server = createServer((request, response) => {
    answer(request, response).catch(() => response.destroy());
  });
  // It lasts as long as the vault, and must not keep the process alive after that.
  server.unref().on('connection', (socket) => socket.unref());
  const listenOn = (port: number) => once(server.listen(port, '127.0.0.1'), 'listening');
  const lastPort = Number(await readFile(portFile, 'utf8').catch(() => '')) || 0;
  await listenOn(lastPort).catch(() => listenOn(0));
  const { port } = server.address() as AddressInfo;
  await writeFile(portFile, String(port));

  const bankUrl = `http://localhost:${port}`;
  return ({ now }) => createSandboxProcessor({ now, memory, bankUrl });
}
