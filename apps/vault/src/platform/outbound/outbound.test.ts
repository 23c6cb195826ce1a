import { createServer } from 'node:tls';
import { brotliCompressSync, deflateSync, gzipSync } from 'node:zlib';
import { expect, it, onTestFinished, vi } from 'vitest';
import { listen, LOOPBACK, startDestination } from '../../../test/support/destination.js';
import { createOutbound } from './outbound.js';
import { MAX_REPLY_BYTES } from './read-reply.js';

function get(url, options = {}) {
  const outbound = createOutbound({ ...LOOPBACK, ...options });
  onTestFinished(outbound.close);
  return outbound.send({ method: 'GET', url: new URL(url), headers: {}, body: Buffer.alloc(0) });
}

/** A TLS server with no certificate, which notes its connections and the names asked for. */
async function startTlsServer() {
  const seen = [];
  const server = createServer({
    SNICallback: (name, done) => done(null, void seen.push(name)),
  }).on('connection', () => seen.push('connection'));
  const host = `pay.test:${await listen(server)}`;
  return { seen, url: `https://${host}`, allowed: [host] };
}

it('does not resolve a name that is off the allow-list, or connect to a private address', async () => {
  const { seen, url, allowed } = await startTlsServer();
  const resolve = vi.fn(LOOPBACK.resolve);
  await expect(get(url, { resolve })).rejects.toThrow('allow-list');
  expect(resolve).not.toHaveBeenCalled();
  await expect(get(url, { allowed, allowLoopback: false })).rejects.toThrow('public addresses');
  await expect(get(url, { allowed, resolve: async () => ['127.0.0.1', 'none'] })).rejects.toThrow(
    'public addresses',
  );
  expect(seen).toEqual([]);
});

it('resolves once, and starts TLS for the name at the address that it checked', async () => {
  const { seen, url, allowed } = await startTlsServer();
  const resolve = vi.fn(LOOPBACK.resolve);
  await expect(get(url, { allowed, resolve })).rejects.toMatchObject({
    code: 'destination_failed',
  });
  expect(resolve.mock.calls).toEqual([['pay.test']]);
  expect(seen).toEqual(['connection', 'pay.test']);
});

it('follows no redirect', async () => {
  const { url, received } = await startDestination((it) =>
    it.writeHead(307, { location: '/b' }).end(),
  );
  expect(await get(url.replace('127.0.0.1', 'localhost'))).toMatchObject({ status: 307 });
  expect(received).toHaveLength(1);
});

it.each([
  ['gzip', gzipSync],
  ['deflate', deflateSync],
  ['br', brotliCompressSync],
  ['identity', (bytes) => bytes],
])('reads a reply in %s up to the limit', async (encoding, compress) => {
  const bodies = [Buffer.from('paid'), Buffer.alloc(MAX_REPLY_BYTES + 1)];
  const { url } = await startDestination((it) =>
    it.setHeader('content-encoding', encoding).end(compress(bodies.shift())),
  );
  const { headers, body } = await get(url);
  expect([headers['content-encoding'], body.toString()]).toEqual([undefined, 'paid']);
  await expect(get(url)).rejects.toThrow(`over ${MAX_REPLY_BYTES} bytes`);
});

it.each([
  ['is silent', () => {}, { timeoutMs: 50 }, 'destination_timeout'],
  ['stops halfway', (it) => it.write('a'), { timeoutMs: 50 }, 'destination_timeout'],
  [
    'never resolves',
    () => {},
    { timeoutMs: 50, resolve: () => new Promise(() => {}) },
    'destination_timeout',
  ],
  ['hangs up', (it) => it.destroy(), {}, 'destination_failed'],
  [
    'sends bad gzip',
    (it) => it.setHeader('content-encoding', 'gzip').end(Buffer.from('1f8b0801', 'hex')),
    {},
    'destination_failed',
  ],
  [
    'sends zstd',
    (it) => it.setHeader('content-encoding', 'zstd').end('a'),
    {},
    'destination_failed',
  ],
  ['invents a status', (it) => it.writeHead(799).end(), {}, 'destination_failed'],
])('fails when the destination %s', async (_, answer, options, code) => {
  const { url } = await startDestination(answer);
  await expect(get(url.replace('127.0.0.1', 'localhost'), options)).rejects.toMatchObject({ code });
});
