import { deflateRawSync, deflateSync, gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { startProxy } from '../../../test/support/destination.js';
import { CARD, NUMBER } from '../../../test/support/fixtures.js';

const JSON_TYPE = { 'content-type': 'application/json' };
const BOM = '\ufeff';

/** A proxy whose destination gives the reply that each call names. */
async function startEcho(settings = {}) {
  let next;
  const vault = await startProxy((response) =>
    response.writeHead(next.status ?? 200, { ...JSON_TYPE, ...next.headers }).end(next.body),
  );
  const proxy = await vault.configure(settings);
  function exchange(reply, payload: unknown = { card: '{{ card }}' }) {
    next = reply;
    return vault.call(payload, { ...proxy, ...JSON_TYPE });
  }
  return { ...vault, exchange };
}

it('reads a reply however its encoding is named', async () => {
  const { exchange } = await startEcho();
  const text = '{"approved":true}';
  for (const [encoding, body] of [
    ['deflate', deflateRawSync(text)],
    ['deflate', deflateSync(text)],
    ['x-gzip', gzipSync(text)],
    ['GZIP, identity', gzipSync(text)],
    ['deflate, gzip', gzipSync(deflateSync(text))],
    ...['', 'UTF-8', 'none', 'gzip'].map((name) => [name, text]),
  ]) {
    const reply = await exchange({ status: 201, headers: { 'content-encoding': encoding }, body });
    expect([reply.statusCode, reply.body], encoding).toEqual([201, text]);
  }
});

it("gives the destination's status with a reply that it cannot pass on", async () => {
  const append = { type: 'append_json', options: { location: '$.a', value: 'b' } };
  const { exchange } = await startEcho({ response_transforms: [append] });
  for (const unusable of [
    { headers: { 'content-encoding': 'zstd' }, body: 'x' },
    { headers: { 'content-encoding': 'gzip' }, body: gzipSync('x'.repeat(5_000_000)) },
    { headers: { 'content-encoding': 'br' }, body: 'damaged' },
    { headers: { 'content-length': 100, connection: 'close' }, body: 'cut short' },
    { body: 'not JSON' },
  ]) {
    const reply = await exchange({ ...unusable, status: 201 });
    expect(reply.statusCode).toBe(502);
    expect(reply.headers['bt-proxy-destination-status']).toBe('201');
    expect(reply.json().proxy_error.detail).toContain('201');
  }
});

it('reads JSON that starts with a byte order mark, either way', async () => {
  const options = { location: '$.echo', value: '{{ res.id }} {{ req.note }}' };
  const { exchange, received } = await startEcho({
    response_transforms: [{ type: 'append_json', options }],
  });
  const request = `${BOM}{"note":"hi","number":"{{ card | json: '$.number' }}"}`;
  const reply = await exchange({ body: `${BOM}{"id":"a"}` }, request);
  expect(JSON.parse(received[0].body)).toEqual({ note: 'hi', number: NUMBER });
  expect(JSON.parse(reply.body)).toEqual({ id: 'a', echo: 'a hi' });
});

it('skips an optional transform that a reply has nothing for', async () => {
  const token = { type: 'card_number', data: '{{ res.card.number }}' };
  const value = "{{ transform_identifier: card | json: '$.id' }}";
  const { exchange, count } = await startEcho({
    response_transforms: [
      { type: 'tokenize', optional: true, options: { token, identifier: 'card' } },
      { type: 'append_json', optional: true, options: { location: '$.card.number', value } },
    ],
  });
  const declined = await exchange({ body: '{"approved":false}' });
  expect([declined.statusCode, declined.body]).toEqual([200, '{"approved":false}']);
  expect(await count('tokens')).toBe(1);

  const issued = await exchange({ body: JSON.stringify({ card: { number: NUMBER } }) });
  expect(issued.json().card.number).toMatch(/^[\da-f-]{36}$/);
  expect(await count('tokens')).toBe(2);

  for (const number of [null, '', '**** 4242'])
    expect((await exchange({ body: JSON.stringify({ card: { number } }) })).statusCode).toBe(200);
  for (const number of [Number(NUMBER), '4242 4242 4242 4241', '4242 - 4242\u00a04242  4241']) {
    const unfit = await exchange({ body: JSON.stringify({ card: { number } }) });
    expect(unfit.statusCode).toBe(502);
    expect(unfit.body).not.toContain(String(number));
  }
});

it('does not skip a card because another of its expressions fails', async () => {
  const data = { expiration_month: '{{ res.month | to_number }}', number: '{{ res.number }}' };
  const { exchange } = await startEcho({
    response_transforms: [
      {
        type: 'tokenize',
        optional: true,
        options: { token: { type: 'card', data }, identifier: 'card' },
      },
    ],
  });
  expect((await exchange({ body: '{"month":"","at":1798070400}' })).statusCode).toBe(200);
  expect((await exchange({ body: `{"month":"","number":"${NUMBER}"}` })).statusCode).toBe(502);
});

it.each([{}, { id: '{{ data | alias_preserve_length }}' }, { deduplicate_token: true }])(
  'puts a new token into a long reply, with %o',
  async (settings) => {
    const token = { type: 'card_number', data: '{{ res.number }}', ...settings };
    const { exchange, revealer, count } = await startEcho({
      response_transforms: [
        { type: 'tokenize', options: { token, identifier: 'card' } },
        {
          type: 'append_json',
          options: { location: '$.number', value: '{{ transform_identifier: card }}' },
        },
        { type: 'mask', matcher: 'regex', expression: '"cvc":"(\\d+)"', replacement: '*' },
      ],
    });
    const body = JSON.stringify({ number: NUMBER, cvc: '737', pad: 'x'.repeat(40_000) });
    for (const reply of [await exchange({ body }), await exchange({ body })]) {
      expect(reply.json().cvc).toBe('***');
      expect((await revealer.get(`/tokens/${reply.json().number.id}`)).json().data).toBe(NUMBER);
    }
    expect(await count('tokens')).toBe(settings.deduplicate_token ? 2 : 3);
  },
);

it('does not skip an optional transform that has run out of time', async () => {
  const value = '{{ res.list | where_exp: "a", "res.list | where_exp: \'b\', \'b == a\'" }}';
  const { exchange } = await startEcho({
    response_transforms: [
      { type: 'append_json', optional: true, options: { location: '$.number', value } },
    ],
  });
  const list = Array.from({ length: 20_000 }, (_, n) => n);
  const reply = await exchange({ body: JSON.stringify({ number: NUMBER, list }) });
  expect([reply.statusCode, reply.body]).toEqual([502, expect.stringMatching(/limit/)]);
});

it('appends to a long reply, and keeps its numbers as they are written', async () => {
  const { exchange } = await startEcho({
    response_transforms: [{ type: 'append_json', options: { location: '$.a.b', value: '1' } }],
  });
  const list = `"list":[${Array(20_000).fill('1.10').join()}]`;
  expect((await exchange({ body: `{${list}}` })).body).toBe(`{${list},"a":{"b":"1"}}`);
});

describe('mask_filled_values', () => {
  const SETTINGS = {
    mask_filled_values: true,
    configuration: { secret: 'sk_test_Zoë&1' },
    request_transforms: [
      { type: 'append_json', options: { location: '$.key', value: '{{ config: secret }}' } },
    ],
  };

  it('hides what the vault sent, however a reply quotes it', async () => {
    const { exchange } = await startEcho(SETTINGS);
    const quoted = [
      `Bad card ${NUMBER}.`,
      `x${NUMBER.replace(/\d{4}(?!$)/g, '$& ')}`,
      `code\n${CARD.cvc}`,
      `key=${encodeURIComponent(SETTINGS.configuration.secret)}`,
      'sk_test_Zoë&amp;1',
    ];
    const body = `{"errors":${JSON.stringify(quoted)},"n":${NUMBER},"cvc":737,"k":"sk_test_Zo\\u00eb&1"}`;
    const reply = await exchange({ status: 422, headers: { 'x-echo': NUMBER }, body });
    expect(reply.statusCode).toBe(422);
    expect(reply.json().errors[0]).toBe('Bad card ****************.');
    expect(reply.body + String(reply.headers['x-echo'])).not.toMatch(/4000|5556|737|sk_test/);
  });

  it('leaves the rest of a reply as it is', async () => {
    const { exchange } = await startEcho(SETTINGS);
    const body = '{"amount":737,"id":"pay_7370","last4":"5556","on":"2030-01-12","total":"7.737"}';
    expect((await exchange({ body })).body).toBe(body);
  });

  it('is off unless a proxy asks for it', async () => {
    const { exchange } = await startEcho();
    expect((await exchange({ status: 400, body: NUMBER })).body).toBe(NUMBER);
  });
});
