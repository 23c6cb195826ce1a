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
    public_response: ['$.id', "$.sent['amount']", '$.sent.card'],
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
    public_paths: [['id'], ['sent', 'amount'], ['sent', 'card']],
  });
  expect([await count('tokens'), await count('idempotency_records')]).toEqual([1, 0]);
  expect(log.join()).not.toContain(NUMBER);
});

/** The body of the answer when one element's `value` and the page's `own` get this `reply`. */
async function startShowing(settings) {
  let next;
  const answer = (response) =>
    response.writeHead(200, { 'content-type': 'application/json' }).end(JSON.stringify(next));
  const { send } = await start(settings, answer);
  return async (type, value, reply, own = {}) => {
    next = reply;
    const sent = await send({ body: { ...own, value }, elements: [{ path: ['value'], type }] });
    return sent.json().body;
  };
}

const IBAN = 'GB29NWBK60161331926819';

it('masks a value in a public part, however the destination writes it', async () => {
  const shown = await startShowing({ public_response: ['$'] });
  for (const [type, value, ...spellings] of [
    ['iban', IBAN, IBAN.toLowerCase(), 'GB29 NWBK 6016 1331 9268 19', 'gb29-nwbk-60161331926819'],
    ['iban', IBAN, 'GB29%20NWBK%206016%201331%209268%2019', 'GB29\u00a0NWBK60161331926819'],
    ['date', '1990-04-03', '04/03/1990', '3.4.1990', '3. 4. 1990', '19900403', 19900403, '4/3/90'],
    ['date', '1990-04-03', 'April 3rd, 1990', '03-APR-1990', '04031990', '04%2F03%2F1990'],
    ['date', '1990-04-03', '1990年4月3', '1990-04-03', '03041990', '04\\/03\\/1990'],
    ['pin', '4821', 4821, '4821'],
    ['pin', '0021', 21],
    ['cvv', '073', 73, '073'],
    ['ssn', '078-05-1120', '078051120', 78051120, '078 05 1120'],
    ['accountNumber', '000123456789', 123456789, '0001 2345 6789'],
    ['accountNumber', '123456', '123 456', '12-34-56'],
    ['routingNumber', '021000021', 21000021],
    ['cardNumber', NUMBER, Number(NUMBER), NUMBER.replace(/\d{4}(?!$)/g, '$& - ')],
    ['cardholderName', 'Zoë Li', 'Zoë Li', 'ZOË LI', 'Zo%C3%AB+Li'],
  ]) {
    const stars = spellings.map((it) => '*'.repeat(String(it).length));
    expect(await shown(type, value, spellings)).toEqual(stars);
  }
  expect(await shown('date', '1990-04-03', ['Born 1990-04-03T00:00:00Z.'])).toEqual([
    'Born **********T00:00:00Z.',
  ]);
});

it("leaves the destination's own numbers and dates", async () => {
  const shown = await startShowing({ public_response: ['$'] });
  const reply = {
    code: 402,
    id: 'ch_7370',
    at: '2026-12-24T10:00:00.737Z',
    last4: '4242',
    ok: true,
  };
  for (const [type, value] of [
    ['cvv', '737'],
    ['date', '1990-04-03'],
    ['cardNumber', NUMBER],
  ])
    expect(await shown(type, value, reply)).toEqual(reply);
});

it('leaves an expiry', async () => {
  const { send } = await start({ public_response: ['$'] });
  const body = { month: 12, year: 2030, cvc: '7373' };
  const elements = Object.keys(body).map((key) => ({
    path: [key],
    type: key === 'cvc' ? 'cvv' : 'expiry',
  }));
  expect((await send({ body, elements })).json().body.sent).toEqual({ ...body, cvc: '****' });
});

it("masks a page's guesses whether or not they are right", async () => {
  const shown = await startShowing({ public_response: ['$'] });
  for (const [type, values, guess, repeat = guess] of [
    ['cvv', ['737', '738'], 'is 737 it', 'IS 737 IT'],
    ['cvv', ['037', '038'], 37],
    ['cvv', ['037', '038'], '37', 37],
    ['pin', ['4821', '4822'], 'x4821', '4821'],
    ['date', ['1990-04-03', '1991-04-03'], 'April 3, 1990', '1990-04-03'],
    ['iban', [IBAN, 'GB82WEST12345698765432'], `x${IBAN}1`],
    ['accountNumber', ['12345678', '99999999'], '00123456789'],
  ]) {
    const answers = [];
    for (const value of values) answers.push(await shown(type, value, [repeat], { guess }));
    expect(answers[0]).toEqual(answers[1]);
  }
});

it('gives the page its own value back at a path that is listed by itself', async () => {
  const shown = await startShowing({ public_response: ['$.charge.amount', '$.value', '$.error'] });
  const reply = { charge: { amount: 737 }, value: '737', error: { amount: 737 } };
  expect(await shown('cvv', '737', reply, { amount: 737 })).toEqual({
    charge: { amount: 737 },
    value: '***',
    error: { amount: '***' },
  });
});

it('compares nothing in the private parts, and drops the keys that could be values', async () => {
  const shown = await startShowing({ public_response: ['$.a.sha256'] });
  const kept = { line1: '737', a: { sha256: 'x' } };
  expect(await shown('cvv', '737', { ...kept, 12: 1, cvc_737: 1, '7-3-8': 1 })).toEqual(kept);
  expect(await shown('text', 'jane', { ...kept, jane: 1 })).toEqual({ a: kept.a });

  const listed = await startShowing({ response_keys: ['iso8583', 'code'] });
  const reply = { iso8583: { code: 1 } };
  for (const type of ['pin', 'text'])
    expect(await listed(type, '4821', { ...reply, other: 1 })).toEqual(reply);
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
