import { randomUUID } from 'node:crypto';
import { expect, it } from 'vitest';
import { startProxy } from '../../../test/support/destination.js';
import { NUMBER, SHOP_ORIGIN } from '../../../test/support/fixtures.js';

const FROM_FRAME = { 'sec-fetch-site': 'same-origin' };
const ELEMENTS = [
  { path: ['card', 'number'], type: 'cardNumber' },
  { path: ['card', 'cvc'], type: 'cvv' },
];
const BODY = { amount: 4200, card: { number: NUMBER, cvc: '758' } };

const echo = (response, { body, headers }) =>
  response
    .writeHead(402, { 'content-type': 'application/json' })
    .end(JSON.stringify({ id: 'ch_1', sent: JSON.parse(body), key: headers.authorization }));

async function start(settings = {}, answer = echo) {
  const vault = await startProxy(answer);
  const request = { name: 'Test', destination_url: `${vault.url}/charges?v=1`, ...settings };
  const proxy = (await vault.manager.post('/proxies', request)).json();
  const open = (more) =>
    vault.createApp({
      type: 'public',
      permissions: ['token:create'],
      allowed_origins: [SHOP_ORIGIN],
      ...more,
    });
  const page = await open({ allowed_proxies: [proxy.id] });
  const send = (changes = {}, { client = page, headers = FROM_FRAME } = {}) =>
    client.post(
      '/v1/frames/proxy',
      { method: 'POST', proxy_key: proxy.key, body: BODY, elements: ELEMENTS, ...changes },
      { 'bt-idempotency-key': randomUUID(), ...headers },
    );
  return { ...vault, proxy, open, send };
}

it('sends the body as it is, masks what comes back of it, and stores nothing', async () => {
  const value = 'Bearer {{ config: secret }}';
  const { send, received, count, log } = await start({
    public_response: ['$.id', "$.sent['amount']"],
    configuration: { secret: 'sk_test_abcdef' },
    request_transforms: [{ type: 'append_header', options: { location: 'Authorization', value } }],
  });
  const body = { ...BODY, note: '{{ card }} {{ config: secret }}' };
  const reply = await send({ method: 'PUT', body }, { headers: { ...FROM_FRAME, 'x-own': '1' } });

  expect(received).toMatchObject([{ line: 'PUT /charges?v=1', body: JSON.stringify(body) }]);
  expect(received[0].headers).toMatchObject({ authorization: 'Bearer sk_test_abcdef' });
  expect(received[0].headers).not.toHaveProperty('x-own');
  expect(reply.json()).toEqual({
    status: 402,
    body: {
      id: 'ch_1',
      sent: { ...body, card: { number: '*'.repeat(16), cvc: '***' } },
      key: `Bearer ${'*'.repeat(14)}`,
    },
    public_paths: [['id'], ['sent', 'amount']],
  });
  expect([await count('tokens'), await count('idempotency_records')]).toEqual([1, 0]);
  expect(log.join()).not.toContain(NUMBER);
});

it('serves only the frames of an application that lists the proxy', async () => {
  const { send, open, backend, proxy, received } = await start();
  const refusals = [
    [send({}, { client: await open() }), 403, proxy.id],
    [send({}, { client: await open({ allowed_proxies: [randomUUID()] }) }), 403, 'allowed_proxies'],
    [send({}, { client: backend }), 403, 'public'],
    [send({}, { headers: { origin: SHOP_ORIGIN, 'sec-fetch-site': 'cross-site' } }), 403, 'frames'],
    [send({}, { headers: {} }), 403, 'frames'],
    [send({ proxy_key: 'key_proxy_0' }), 401, 'No proxy'],
    [send({ method: 'DELETE' }), 400, 'method'],
    [send({ path: '/refunds' }), 400, 'path'],
  ];
  for (const [sent, status, words] of refusals) {
    const reply = await sent;
    expect([reply.statusCode, reply.body]).toEqual([status, expect.stringContaining(words)]);
  }
  expect(received).toEqual([]);
});

it('refuses a proxy whose key alone would open it', async () => {
  const { send, received } = await start({ require_auth: false });
  expect((await send()).json().detail).toContain('require_auth');
  expect(received).toEqual([]);
});

it('keeps each element to the places that the proxy allows', async () => {
  const allowed_elements = { '$.card.number': 'cardNumber', "$['card'].cvc": 'cvv' };
  const { send, received } = await start({ allowed_elements });
  for (const stray of [
    { path: ['note'], type: 'cvv' },
    { path: ['card', 'number'], type: 'cvv' },
    { path: ['card.cvc'], type: 'cvv' },
  ]) {
    const reply = await send({ elements: [...ELEMENTS, stray] });
    expect(Object.keys(reply.json().errors)).toEqual([`body.${stray.path.join('.')}`]);
  }
  expect(received).toEqual([]);
  expect((await send()).statusCode).toBe(200);
});

it('does not pass on a call that the browser has sent again', async () => {
  const { send, received } = await start();
  const headers = { ...FROM_FRAME, 'bt-idempotency-key': 'once' };
  const replies = await Promise.all([send({}, { headers }), send({}, { headers })]);
  expect(replies.map(({ statusCode }) => statusCode).sort()).toEqual([200, 409]);
  expect(received).toHaveLength(1);
});

it('names the setting that is wrong', async () => {
  const { manager, proxy } = await start();
  const errorsOf = async (path, body) =>
    Object.keys((await manager.post(path, body)).json().errors);
  const basics = { name: 'Bad', destination_url: 'https://pay.test' };
  const application = { name: 'Bad', type: 'public', permissions: ['token:create'] };
  expect([
    await errorsOf('/proxies', { ...basics, public_response: ['$..id'] }),
    await errorsOf('/proxies', { ...basics, allowed_elements: { '$.a': 'card' } }),
    await errorsOf('/applications', { ...application, allowed_proxies: [proxy.key] }),
    await errorsOf('/applications', {
      ...application,
      type: 'private',
      allowed_proxies: [proxy.id],
    }),
  ]).toEqual([
    ['public_response.0'],
    ['allowed_elements.*'],
    ['allowed_proxies.0'],
    ['allowed_proxies'],
  ]);
});
