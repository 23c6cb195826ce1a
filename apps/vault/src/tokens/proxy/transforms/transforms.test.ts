import { expect, it } from 'vitest';
import { startProxy } from '../../../../test/support/destination.js';
import { CARD, NUMBER } from '../../../../test/support/fixtures.js';

const mask = (expression) => ({ type: 'mask', matcher: 'regex', expression, replacement: '*' });
const append = (kind, value, location?) => ({
  type: `append_${kind}`,
  options: { value, location },
});
const tokenize = (identifier, token) => ({ type: 'tokenize', options: { identifier, token } });
const idOf = (identifier) => `{{ transform_identifier: '${identifier}' | json: '$.id' }}`;
const answerJson =
  (text, status = 200) =>
  (response) =>
    response.writeHead(status, { 'content-type': 'application/json', 'x-theirs': '1' }).end(text);

it('uses its own destination and configuration, and needs an API key', async () => {
  const { configure, call, send, received, url } = await startProxy();
  const proxy = await configure({
    destination_url: `${url}/v1`,
    configuration: { secret: 'sk_1', merchant: 'm_1' },
    request_transform: append('header', 'Bearer {{ config: secret }}', 'Authorization'),
  });
  const body = { card: '{{ card }}', merchant: '{{ proxy.config.merchant }}' };
  await call(body, {}, { url: `/proxy/pay?a=1&bt-proxy-key=${proxy['bt-proxy-key']}` });
  expect((await send(body, proxy)).statusCode).toBe(401);
  await call(body, await configure({ disable_detokenization: true }));

  expect(received[0]).toMatchObject({
    line: 'POST /v1/pay?a=1',
    headers: { authorization: 'Bearer sk_1' },
  });
  expect(received.map((it) => JSON.parse(it.body))).toEqual([
    { card: CARD, merchant: 'm_1' },
    body,
  ]);
});

it('tokenizes a reply, masks it and appends to it, keeping every digit', async () => {
  const issued = '{"pan":4000056655665556007,"note":"{{ card }}","pin":"1234","total":1.10}';
  const { configure, call, revealer } = await startProxy(answerJson(issued));
  const proxy = await configure({
    response_transforms: [
      tokenize('pan', {
        type: 'token',
        data: '{{ res.pan }}',
        mask: '{{ data | last4 }}',
        metadata: { order: '{{ req.order }}' },
      }),
      append('json', "{{ transform_identifier: pan | json: '$.data' }}", '$.pan'),
      append('json', '{{ res.note }}', "$.copy['of note']"),
      mask('"pin":"(\\d)\\d(\\d+)|(never)'),
      append('header', idOf('pan'), 'X-Token'),
      append('text', '\n'),
    ],
  });

  const { body, headers } = await call({ order: 'o_1' }, proxy);
  expect(body).toBe(
    '{"pan":"6007","note":"{{ card }}","pin":"*2**","total":1.10,"copy":{"of note":"{{ card }}"}}\n',
  );
  expect((await revealer.get(`/tokens/${headers['x-token']}`)).json()).toMatchObject({
    data: '4000056655665556007',
    metadata: { order: 'o_1' },
  });
});

it('masks a refusal too, and does nothing else to it', async () => {
  const { configure, call } = await startProxy(answerJson(`"Bad card ${NUMBER}"`, 402));
  const proxy = await configure({ response_transforms: [mask('\\d{12}'), append('text', '!')] });
  expect(await call({}, proxy)).toMatchObject({
    statusCode: 402,
    body: '"Bad card ************5556"',
  });
});

it.each([
  [append('json', 'a', '$.number.a'), 'no object or array'],
  [append('text', '{{ card }}'), 'cannot name a token'],
  [tokenize('b', { type: 'card', data: { number: '{{ res.missing }}' } }), 'data.number'],
  [mask('(a+)+b'), 'time limit'],
])('withholds the reply and keeps no token if %j fails', async (transform, reason) => {
  const { configure, call, count } = await startProxy(
    answerJson(JSON.stringify({ number: NUMBER, a: 'a'.repeat(80) })),
  );
  const first = tokenize('a', { type: 'token', data: '{{ res.number }}' });
  const reply = await call({}, await configure({ response_transforms: [first, transform] }));

  expect(reply.json().proxy_error).toMatchObject({
    status: 502,
    detail: expect.stringMatching(`answered 200.*${reason}`),
  });
  expect(reply.body).not.toContain(NUMBER);
  expect(await count('tokens')).toBe(1);
});

it('evaluates nothing for a caller without a key, and limits its rate', async () => {
  const { configure, send, received, page } = await startProxy(answerJson('{}'), { rateLimit: 1 });
  const proxy = await configure({ require_auth: false, configuration: { secret: 'sk_1' } });
  const body = { card: '{{ card }}', secret: '{{ config: secret }}' };
  const headers = { 'x-card': '{{ card }}', authorization: 'Bearer theirs' };

  expect((await send(body, { ...proxy, ...headers })).headers).not.toHaveProperty('x-theirs');
  expect((await send(body, proxy)).statusCode).toBe(429);
  expect((await send(body, { ...proxy, authorization: `Bearer ${page.key}` })).statusCode).toBe(
    403,
  );
  expect(received).toMatchObject([{ body: JSON.stringify(body), headers }]);
});

it("swaps an inbound card for a token, on its application's authority", async () => {
  const { configure, send, received, revealer, manager } = await startProxy();
  const application = (await revealer.get('/applications/key')).json();
  const proxy = await configure({
    require_auth: false,
    application,
    request_transforms: [
      tokenize('card', { type: 'card', data: '{{ req.card }}' }),
      append('json', '{{ transform_identifier: card }}', '$.card'),
    ],
  });

  await send({ card: CARD, room: 12 }, proxy);
  const forwarded = JSON.parse(received[0].body);
  expect(forwarded).toEqual({ card: { id: expect.any(String), type: 'card' }, room: 12 });
  expect((await revealer.get(`/tokens/${forwarded.card.id}`)).json().data).toEqual(CARD);

  const deep = `{"card":${'['.repeat(50_000)}${']'.repeat(50_000)}}`;
  expect((await send(deep, { ...proxy, 'content-type': 'application/json' })).statusCode).toBe(400);
  await manager.delete(`/applications/${application.id}`);
  expect((await send({ card: CARD }, proxy)).statusCode).toBe(403);
  expect(received).toHaveLength(1);
});
