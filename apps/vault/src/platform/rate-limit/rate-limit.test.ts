import { expect, it } from 'vitest';
import { openVault } from '../../../test/support/harness.js';
import { clientOf, isProxyRange } from './client.js';
import { createRateLimiter } from './limiter.js';

const PUBLIC = { type: 'public', permissions: ['token:create'] };

/** Requests are injected, so their addresses are only labels. */
async function startLimited(options) {
  const vault = await openVault({ rateLimit: 1, ...options });
  const { key } = await vault.createApp(PUBLIC);
  const send = (remoteAddress, headers = {}) =>
    vault.inject({
      url: '/permissions',
      remoteAddress,
      headers: { 'bt-api-key': key, ...headers },
    });
  const via = async (peer, chain) => (await send(peer, { 'x-forwarded-for': chain })).statusCode;
  return { ...vault, send, via };
}

it('limits each public key and address, and says how long to wait', async () => {
  const { send, advance, createApp } = await startLimited();
  await send('192.0.2.1');
  advance(20_500);
  const refused = await send('192.0.2.1');
  expect([refused.statusCode, refused.headers['retry-after']]).toEqual([429, '40']);
  expect((await send('192.0.2.2')).statusCode).toBe(200);
  const { key } = await createApp(PUBLIC);
  expect((await send('192.0.2.1', { 'bt-api-key': key })).statusCode).toBe(200);
  advance(40_000);
  expect((await send('192.0.2.1')).statusCode).toBe(200);
});

it('limits sessions, and not backends', async () => {
  const { createApp, client } = await startLimited();
  const { session_key } = (await (await createApp(PUBLIC)).post('/sessions')).json();
  const backend = await createApp({ type: 'private', permissions: ['token:read'] });
  const twice = async ({ get }) =>
    (await get('/permissions').then(() => get('/permissions'))).statusCode;
  expect([await twice(client(session_key)), await twice(backend)]).toEqual([429, 200]);
});

it('ignores X-Forwarded-For unless a proxy is trusted', async () => {
  const { via } = await startLimited();
  expect([await via('10.0.0.1', '192.0.2.1'), await via('10.0.0.1', '192.0.2.2')]).toEqual([
    200, 429,
  ]);
});

it('believes only what trusted proxies added', async () => {
  const { via } = await startLimited({ trustedProxies: ['10.0.0.0/8'] });
  expect(await via('10.0.0.1', '192.0.2.1')).toBe(200);
  expect(await via('10.0.0.1', '192.0.2.2')).toBe(200);
  expect(await via('::ffff:10.0.0.1', '192.0.2.3, 192.0.2.1, 10.0.0.2')).toBe(429);
  expect(await via('10.0.0.1', '10.0.0.3, 192.0.2.1')).toBe(429);
  expect(await via('192.0.2.1', '192.0.2.4')).toBe(429);
});

it.each([
  ['2001:db8:0:1::1', '2001:DB8:0:1:ffff::2', true],
  ['2001:db8:0:1::1', '2001:db8:0:2::1', false],
  ['2001:db8::1', '[2001:db8::1]:4711', true],
  ['192.0.2.1', '::ffff:192.0.2.1', true],
  ['192.0.2.1', '192.0.2.1:4711', true],
  ['::ffff:192.0.2.1', '::ffff:192.0.2.2', false],
  ['nonsense', undefined, true],
])('counts %s with %s: %s', (a, b, expected) => {
  expect(clientOf(a) === clientOf(b)).toBe(expected);
});

it('takes addresses and ranges for proxies, but not everyone', () => {
  const valid = ['127.0.0.1', '10.0.0.0/8', '::1', 'fd00::/64'];
  const invalid = ['', 'true', '2', '0.0.0.0/0', '10.0.0.0/33', 'proxy.example.com'];
  expect([...valid, ...invalid].filter(isProxyRange)).toEqual(valid);
});

it('forgets the quietest client when it is full', () => {
  const limiter = createRateLimiter(1, () => 0, 2);
  const waits = [...'abacab'].map((client) => limiter.secondsToWait(client));
  expect(waits).toEqual([0, 0, 60, 0, 60, 0]);
});
