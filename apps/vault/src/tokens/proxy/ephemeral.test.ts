import { expect, it } from 'vitest';
import { startProxy } from '../../../test/support/destination.js';
import { CARD, CARD_REQUEST, NUMBER } from '../../../test/support/fixtures.js';
import { NOWHERE } from '../../platform/outbound/destinations.js';

const CHARGE = { card: '{{ card }}' };

it('sends on a card that the backend cannot read, and logs the use', async () => {
  const { call, url, received, backend, database, log } = await startProxy((it) =>
    it.writeHead(402, { 'content-type': 'text/x-answer', 'psp-reference': '7' }).end('declined'),
  );
  const intent = (await backend.post('/token-intents', CARD_REQUEST)).json();
  const reply = await call(
    { ...CHARGE, cvc: `{{ token_intent: ${intent.id} | json: '$.data.cvc' }}` },
    { 'bt-proxy-url': `${url}/v1/?a=1`, 'x-card': "{{ card | json: '$.number' }}" },
    { url: '/proxy/charges/a%2Fb?b=%20' },
  );

  expect(received).toMatchObject([
    { line: 'POST /v1/charges/a%2Fb?a=1&b=%20', headers: { 'x-card': NUMBER } },
  ]);
  expect(JSON.parse(received[0].body)).toEqual({ card: CARD, cvc: CARD.cvc });
  expect(reply).toMatchObject({
    statusCode: 402,
    body: 'declined',
    headers: {
      'content-type': 'text/x-answer',
      'psp-reference': '7',
      'bt-proxy-destination-status': '402',
    },
  });
  const uses = database.reader.selectFrom('audit_log').where('operation', '=', 'use').orderBy('id');
  expect(await uses.select(['entity_type', 'message']).execute()).toEqual([
    { entity_type: 'token', message: 'reveal' },
    { entity_type: 'token_intent', message: 'reveal' },
    { entity_type: 'proxy', message: 'POST loopback' },
  ]);
  expect(log.join()).not.toContain(NUMBER);
});

it('forwards each method, and none of our credentials or hop-by-hop headers', async () => {
  const { call, send, url, received, backend } = await startProxy();
  const ours = {
    cookie: 'a=1',
    connection: 'x-hop',
    'x-hop': '1',
    te: 'trailers',
    range: 'bytes=0-1',
    'x-forwarded-for': '192.0.2.1',
    'bt-trace-id': '1',
    'x-copy': backend.key,
  };
  await call(undefined, { ...ours, authorization: 'Basic theirs' }, { method: 'GET' });
  for (const method of ['PUT', 'PATCH', 'DELETE']) {
    await send('a', { authorization: `Bearer ${backend.key}`, 'bt-proxy-url': url }, { method });
  }

  expect(received.map(({ line, body }) => line + body)).toEqual([
    'GET /',
    'PUT /a',
    'PATCH /a',
    'DELETE /a',
  ]);
  expect(received[0].headers).toEqual({
    host: new URL(url).host,
    connection: 'keep-alive',
    authorization: 'Basic theirs',
    'user-agent': 'lightMyRequest',
  });
  expect(JSON.stringify(received)).not.toContain(backend.key);
});

it("keeps a reply from acting on the vault's origin, or leading a client away", async () => {
  const unwanted = [
    'set-cookie',
    'strict-transport-security',
    'access-control-allow-origin',
    'clear-site-data',
    'service-worker-allowed',
    'alt-svc',
    'refresh',
    'x-accel-redirect',
    'location',
  ];
  const replaced = [
    'content-security-policy',
    'x-content-type-options',
    'cache-control',
    'bt-proxy-destination-status',
  ];
  const theirs = Object.fromEntries([...unwanted, ...replaced].map((name) => [name, '/theirs']));
  const { call } = await startProxy((it) => it.writeHead(307, theirs).end('<script></script>'));

  const { headers } = await call({});
  expect(unwanted.filter((name) => name in headers)).toEqual([]);
  expect(headers).toMatchObject({
    'content-security-policy': "default-src 'none'; frame-ancestors 'none'; sandbox",
    'x-content-type-options': 'nosniff',
    'cache-control': 'no-store',
    'bt-proxy-destination-status': '307',
    'bt-proxy-destination-location': '/theirs',
  });
});

it('refuses with a proxy_error, and sends nothing', async () => {
  const { call, send, url, received, page, manager, backend, createApp, server } =
    await startProxy();
  await backend.post('/tokens', { id: 'lines', type: 'token', data: 'a\r\nb: c' });
  await backend.post('/tokens', { id: 'large', type: 'token', data: 'a'.repeat(900_000) });
  const rule = {
    priority: 1,
    container: '/pii/',
    transform: 'reveal',
    permissions: ['proxy:invoke'],
  };
  const elsewhere = await createApp({ type: 'private', rules: [rule] });
  const reader = await createApp({ type: 'private', permissions: ['token:read'] });
  const session = (await page.post('/sessions', {})).json();
  await backend.post('/sessions/authorize', { nonce: session.nonce, permissions: ['token:read'] });
  const keys = [page.key, session.session_key, manager.key, reader.key, elsewhere.key];

  for (const [reply, status, detail] of [
    [send(CHARGE, { 'bt-proxy-url': url }), 401, 'API key'],
    ...keys.map((key) => [call(CHARGE, { 'bt-api-key': key }), 403, 'token:use']),
    [send(CHARGE, { 'bt-api-key': backend.key }), 400, 'BT-PROXY-URL: Is required'],
    [call(CHARGE, { 'bt-proxy-url': 'pay.test' }), 400, 'absolute URL'],
    [call(CHARGE, { 'bt-proxy-url': 'http://pay.test' }), 400, 'HTTPS'],
    [call(CHARGE, { 'bt-proxy-url': 'https://pay.test' }), 403, 'allow-list'],
    [call(CHARGE, { 'bt-proxy-key': 'unknown' }), 401, 'No proxy has this key'],
    [call(CHARGE, { 'bt-encrypted': 'e30=' }), 400, 'not supported'],
    [call(CHARGE, { 'content-encoding': 'zstd' }), 415, 'gzip'],
    [call({ a: '{{ unknown }}' }), 400, 'No token has this id'],
    [call({}, { 'x-note': '{{ lines }}' }), 400, 'headers.x-note: A header takes'],
    [call({}, {}, { url: '/proxy?n={{card}}' }), 400, 'URL may not hold'],
    [call({}, {}, { url: '/proxy/a/..%2F..%2Fadmin' }), 400, 'segment'],
    [call('a'.repeat(1024 * 1024 + 1)), 413, 'at most'],
    [call(Array(5).fill('{{ large }}')), 413, 'With its values'],
  ]) {
    const { statusCode, headers, json } = await reply;
    expect(json()).toMatchObject({
      proxy_error: { status, detail: expect.stringContaining(detail) },
    });
    expect([statusCode, headers['bt-proxy-destination-status']]).toEqual([status, undefined]);
  }
  expect(received).toEqual([]);
  expect((await server.inject({ method: 'HEAD', url: '/proxy' })).statusCode).toBe(404);
});

it('does not forward to loopback in production', async () => {
  const { call, received } = await startProxy(undefined, { outbound: NOWHERE });
  expect((await call(CHARGE)).json().proxy_error.detail).toContain('HTTPS');
  expect(received).toEqual([]);
});
