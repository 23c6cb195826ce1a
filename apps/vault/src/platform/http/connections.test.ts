import { once } from 'node:events';
import { connect, type AddressInfo } from 'node:net';
import { expect, it } from 'vitest';
import { CARD_REQUEST, NUMBER } from '../../../test/support/fixtures.js';
import { openVault } from '../../../test/support/harness.js';

async function listening() {
  const vault = await openVault();
  const url = await vault.server.listen({ host: '127.0.0.1', port: 0 });
  const { port } = vault.server.server.address() as AddressInfo;

  /** Opens a connection. `reply` is all that the vault sends before it closes. */
  async function send(bytes: string) {
    const socket = connect(port, '127.0.0.1');
    let text = '';
    socket.on('data', (chunk) => (text += chunk)).on('error', () => undefined);
    const reply = new Promise<string>((resolve) => socket.on('close', () => resolve(text)));
    await once(socket, 'connect');
    socket.write(bytes);
    return { socket, reply };
  }

  /** Sends the head of a request for a token, and keeps back its body. */
  async function beginRequest() {
    const { key } = await vault.createApp({ type: 'private', permissions: ['token:create'] });
    const body = JSON.stringify(CARD_REQUEST);
    const arrived = once(vault.server.server, 'request');
    const { socket, reply } = await send(
      `POST /tokens HTTP/1.1\r\nHost: v\r\nBT-API-KEY: ${key}\r\nContent-Type: application/json\r\nContent-Length: ${body.length}\r\n\r\n`,
    );
    await arrived;
    return { reply, finish: () => socket.write(body) };
  }
  return { ...vault, url, send, beginRequest };
}

it.each([
  ['bytes that are not HTTP', `${NUMBER}\r\n\r\n`, 400],
  ['a broken header', `GET /health HTTP/1.1\r\nHost: v\r\n${NUMBER} x\r\n\r\n`, 400],
  ['no Host', 'GET /health HTTP/1.1\r\nConnection: close\r\n\r\n', 400],
  ['oversized headers', `GET /health HTTP/1.1\r\nX: ${NUMBER.repeat(1100)}\r\n\r\n`, 431],
])('answers %s with a problem, and logs none of it', async (_, bytes, status) => {
  const { send, log } = await listening();
  const reply = await (await send(bytes)).reply;
  const [head, body] = reply.split('\r\n\r\n');
  expect(head).toMatch(
    new RegExp(`^HTTP/1.1 ${status} .*sandbox.*application/problem\\+json`, 's'),
  );
  const problem = JSON.parse(body);
  expect(problem).toMatchObject({ status, errors: {} });
  expect(log.join()).toContain(problem.instance.replace('urn:uuid:', ''));
  expect(reply + log.join()).not.toContain(NUMBER);
});

it('finishes a request in flight when it shuts down, and waits for no idle client', async () => {
  const { server, send, beginRequest, shutDown } = await listening();
  const spare = await send('');
  const request = await beginRequest();
  const closed = shutDown({ drainMs: 0, graceMs: 600_000 });
  expect(await spare.reply).toBe('');
  expect(server.server.listening).toBe(false);
  request.finish();
  expect(await request.reply).toMatch(/^HTTP\/1.1 201/);
  await closed;
});

it('cuts off a request that outlasts the grace', async () => {
  const { beginRequest, shutDown } = await listening();
  const request = await beginRequest();
  await shutDown({ drainMs: 0, graceMs: 10 });
  expect(await request.reply).toBe('');
});
