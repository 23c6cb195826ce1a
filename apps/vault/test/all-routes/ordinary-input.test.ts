import { brotliCompressSync, deflateSync, gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { once, ORDER, startShop } from '../../src/payments/checkout/test-support/shop.js';
import { startProxy } from '../support/destination.js';
import { CARD, CARD_REQUEST, NUMBER } from '../support/fixtures.js';
import { startVault } from '../support/harness.js';

const NO_CODE = { number: NUMBER, expiration_month: 12, expiration_year: 2030 };
const BANK = { routing_number: '110000000', account_number: '12345678' };

describe('data as people write it', () => {
  const SAME: [type: string, written: unknown, clean: unknown][] = [
    ...[
      '4000 0566 5566 5556',
      '4000-0566-5566-5556',
      `${NUMBER}\r\n`,
      '\u202a4000\u00a00566\u20115566.5556\u202c',
      '４０００ ０５６６ ５５６６ ５５５６',
    ].map((number) => ['card', { ...CARD, number }, CARD]),
    ...[30, '30', ' 2030\n', '٣٠'].map((it) => ['card', { ...CARD, expiration_year: it }, CARD]),
    ['card', { ...CARD, expiration_month: ' 12', cvc: '737\n' }, CARD],
    ['card', { ...NO_CODE, cvc: null, cardholder_name: null }, NO_CODE],
    ['card', { ...NO_CODE, cvc: '', cardholder_name: ' ' }, NO_CODE],
    ['card', { number: NUMBER, expiration_month: '', expiration_year: null }, { number: NUMBER }],
    ['card_number', ' 4000 0566 5566 5556 ', NUMBER],
    ['network_token', { ...NO_CODE, number: `${NUMBER} `, expiration_year: 30 }, NO_CODE],
    ['social_security_number', '123 45 6789', '123-45-6789'],
    ['social_security_number', '123.45.6789\n', '123-45-6789'],
    ['social_security_number', '123 – 45 – 6789', '123-45-6789'],
    ['employer_id_number', '12 3456789', '12-3456789'],
    ['bank', { routing_number: '1100-0000-0', account_number: '1234-5678' }, BANK],
    ['us_bank_account_number', '1234 5678', '12345678'],
  ];

  it('is stored as its clean form', async () => {
    const { revealer } = await startVault();
    async function stored(type, data) {
      const reply = await revealer.post('/tokens', { type, data });
      expect(reply.statusCode, JSON.stringify(data)).toBe(201);
      const token = (await revealer.get(`/tokens/${reply.json().id}`)).json();
      return { data: token.data, fingerprint: token.fingerprint };
    }
    for (const [type, written, clean] of SAME)
      expect(await stored(type, written)).toEqual({ ...(await stored(type, clean)), data: clean });
  });

  it('is read alike by intents, batches and patches', async () => {
    const { revealer } = await startVault();
    const data = { ...NO_CODE, number: '4000 0566 5566 5556', expiration_year: 30, cvc: null };
    const { id } = (await revealer.post('/tokens', CARD_REQUEST)).json();
    const replies = [
      (await revealer.post('/token-intents', { type: 'card', data })).json(),
      (await revealer.post('/tokenize', [{ type: 'card', data, id: '' }])).json()[0],
      (await revealer.patch(`/tokens/${id}`, { data })).json(),
    ];
    for (const { card } of replies)
      expect(card).toMatchObject({ last4: '5556', expiration_year: 2030 });
  });

  it('is refused where dropping a mark would change its meaning', async () => {
    const { revealer } = await startVault();
    const refused = [
      ['card', { ...CARD, expiration_month: 1.2 }],
      ['card', { ...CARD, expiration_year: '1/30' }],
      ['card', { ...CARD, expiration_year: 3 }],
      ['card', { ...CARD, cvc: 12.3 }],
      ['card', { ...CARD, number: '' }],
      ['card', { ...CARD, number: `x${NUMBER}` }],
      ['us_bank_account_number', '12345.00'],
      ['us_bank_account_number', '-12345'],
    ];
    for (const [type, data] of refused)
      expect((await revealer.post('/tokens', { type, data })).statusCode, type).toBe(400);
  });

  it('may be an email address with a tag, as an alias', async () => {
    const { revealer } = await startVault();
    for (const id of ['name+shop@example.com', 'r&d=1@example.com']) {
      expect((await revealer.post('/tokens', { type: 'token', id, data: 1 })).json().id).toBe(id);
      for (const path of [id, encodeURIComponent(id)])
        expect((await revealer.get(`/tokens/${path}`)).json().id).toBe(id);
      expect((await revealer.post('/detokenize', [`{{ ${id} }}`])).json()).toEqual([1]);
    }
  });
});

describe('a number in token data', () => {
  const NUMBERS = '[99999999999999.99,12345678901234567890,0.10000000000000000001,1e-400,-1e400]';

  it('keeps every digit, wherever it goes', async () => {
    const { revealer, call, received } = await startProxy();
    const data = `{"list":${NUMBERS}}`;
    const create = `{"type":"token","id":"sum","data":${data},"mask":"{{ data.list }}"}`;
    const replies = [
      await revealer.postText('/tokens', create, once('a')),
      await revealer.postText('/tokens', create, once('a')),
      await revealer.postText('/tokenize', `[{"type":"token","data":${NUMBERS}}]`),
      await revealer.patch('/tokens/sum', { data: { more: 1 } }),
      await revealer.get('/tokens/sum'),
      await revealer.get('/tokens?id=sum'),
      await revealer.post('/detokenize', { it: '{{ sum }}' }),
      await revealer.post('/detokenize', { it: 'as text: {{ sum | json: "$.list" }}' }),
      await revealer.postText('/detokenize', NUMBERS),
    ];
    for (const { body } of replies) expect(body).toContain(NUMBERS);
    await call({ it: '{{ sum }}' });
    expect(received[0].body).toContain(NUMBERS);
  });

  it('has a fingerprint of its own, and can stand alone', async () => {
    const { revealer } = await startVault();
    const ids = (
      await revealer.postText('/tokenize', '[99999999999999.99,99999999999999.98]')
    ).json();
    const [a, b] = await Promise.all(ids.map((id) => revealer.get(`/tokens/${id}`)));
    expect(a.body).toContain('"data":99999999999999.99');
    expect(a.json().fingerprint).not.toBe(b.json().fingerprint);
  });
});

it('keeps flags and numbers in metadata as text', async () => {
  const { revealer } = await startVault();
  const metadata = '{"vip":true,"n":42,"order":12345678901234567890,"none":null}';
  const text = `{"type":"token","id":"note","data":1,"metadata":${metadata}}`;
  const kept = { vip: 'true', n: '42', order: '12345678901234567890' };
  expect((await revealer.postText('/tokens', text)).json().metadata).toEqual(kept);
  const patched = await revealer.patch('/tokens/note', { metadata: { n: 43, vip: false } });
  expect(patched.json().metadata).toEqual({ ...kept, n: '43', vip: 'false' });
  expect((await revealer.get('/tokens?metadata={"n":43}')).json().data).toHaveLength(1);
});

describe('a time', () => {
  const HALF_PAST = [
    '2028-01-01T00:30:00+0000',
    '2028-01-01 00:30:00Z',
    '2028-01-01T00:30',
    '2028-01-01t01:30+01',
    '2027-12-31 19:30:00.000000 -0500',
    ' 2028-01-01 00:30:00 UTC\n',
    '20280101T003000Z',
  ];

  it('is read alike by every route', async () => {
    const { merchant, checkout, createApp } = await startShop();
    const page = await createApp({ type: 'public', permissions: ['token:create'] });
    const manager = await createApp({ type: 'management', permissions: ['log:read'] });
    const clean = '2028-01-01T00:30:00.000Z';
    for (const expires_at of HALF_PAST) {
      const token = await merchant.post('/tokens', { ...CARD_REQUEST, expires_at });
      expect(token.json().expires_at, expires_at).toBe(clean);
      expect((await checkout({ expires_at })).expires_at).toBe(clean);
      const { nonce } = (await page.post('/sessions', {})).json();
      const grant = { nonce, permissions: ['token:read'], expires_at };
      expect((await merchant.post('/sessions/authorize', grant)).statusCode).toBe(200);
      const logs = await manager.get(`/logs?start_date=${encodeURIComponent(expires_at)}`);
      expect(logs.json().data).toEqual([]);
    }
    // A plus that is left as it is in a URL arrives as a space.
    const logs = await manager.get('/logs?end_date=2028-01-01T00:59:00+01:00');
    expect(logs.json().data).toEqual([]);
  });

  it('may be a date alone, but not one that the calendar lacks', async () => {
    const { backend } = await startVault();
    const create = (expires_at) => backend.post('/tokens', { ...CARD_REQUEST, expires_at });
    expect((await create('2030-02-28')).json().expires_at).toBe('2030-02-28T00:00:00.000Z');
    for (const text of ['2030-02-30', '2030-01-01T25:00', '01/02/2030', '2030-01-01T00:00 CET'])
      expect((await create(text)).statusCode, text).toBe(400);
  });
});

it('takes numbers as the ids of orders and customers, and null for what is optional', async () => {
  const { checkout, merchant } = await startShop();
  const page = await checkout({ order_id: 1001, customer_id: 7, expires_at: null });
  expect(page).toMatchObject({ order_id: '1001', customer_id: '7' });
  expect(page.expires_at).toBe('2028-01-01T01:00:00.000Z');
  const patched = await merchant.patch(page.url, { customer_id: 7, cvv_recapture: null });
  expect(patched.json()).toMatchObject({ customer_id: '7', cvv_recapture: true });
  expect(await checkout({ customer_id: '', expires_at: '' })).toMatchObject({ customer_id: null });
  const long = '{"amount":1,"currency":"EUR","order_id":12345678901234567890}';
  const reply = await merchant.postText('/checkout/sessions', long);
  expect(reply.json().order_id).toBe('12345678901234567890');
  const refused = await merchant.post('/checkout/sessions', { ...ORDER, order_id: null });
  expect(Object.keys(refused.json().errors)).toEqual(['order_id']);
});

describe('a UUID in capitals', () => {
  it('names the same record, in a path, a body, a query or an expression', async () => {
    const { merchant, saveCard, createApp } = await startShop();
    const permissions = ['log:read', 'application:read'];
    const manager = await createApp({ type: 'management', permissions });
    const payment = await saveCard('ada');
    const intent = (await merchant.post('/token-intents', CARD_REQUEST)).json();
    const [card, app] = [payment.saved_card_id, payment.application_id];
    const named = async (client, path, id) =>
      expect((await client.get(path + id.toUpperCase())).body, path).toContain(`"${id}"`);

    await named(merchant, '/payments/', payment.id);
    await named(merchant, '/checkout/sessions/', payment.checkout_session_id);
    await named(merchant, '/tokens/', card);
    await named(merchant, '/tokens?id=', card);
    await named(merchant, '/token-intents/', intent.id);
    await named(manager, '/applications/', app);
    await named(manager, '/applications?id=', app);
    await named(manager, '/logs?entity_id=', card);

    const saved_card_id = card.toUpperCase();
    const replies = [
      await merchant.post('/detokenize', [`{{ ${saved_card_id} }}`]),
      await merchant.post('/tokens', { token_intent_id: intent.id.toUpperCase() }),
      await merchant.post('/payments', { ...ORDER, saved_card_id }, once()),
      await merchant.patch(`/tokens/${saved_card_id}`, { metadata: { a: 'b' } }),
      await merchant.delete(`/tokens/${saved_card_id}`),
    ];
    expect(replies.map((it) => it.statusCode)).toEqual([200, 201, 201, 200, 204]);
    expect((await manager.get(`/logs?entity_id=${card}`)).json().data[0].operation).toBe('delete');
  });

  it('stays as it is as an alias, and cannot stand in front of another token', async () => {
    const { revealer } = await startVault();
    const create = (id?: string) => revealer.post('/tokens', { type: 'token', id, data: 1 });
    const alias = 'ABCDEF01-2345-4678-89AB-CDEF01234567';
    await create(alias);
    expect((await revealer.get(`/tokens/${alias}`)).json().id).toBe(alias);
    expect((await create((await create()).json().id.toUpperCase())).statusCode).toBe(409);
  });

  it('has no twin in small letters, which a repeated delete would reach', async () => {
    const { revealer } = await startVault();
    const create = (id: string) => revealer.post('/tokens', { type: 'token', id, data: 1 });
    const alias = 'ABCDEF01-2345-4678-89AB-CDEF01234567';
    await create(alias);
    expect((await create(alias.toLowerCase())).statusCode).toBe(409);
    await revealer.delete(`/tokens/${alias}`);
    expect((await create(alias.toLowerCase())).statusCode).toBe(201);

    const mixed = alias.replace('A', 'a');
    expect((await create(mixed)).statusCode).toBe(201);
    expect((await revealer.delete(`/tokens/${mixed}`)).statusCode).toBe(204);
    expect((await revealer.delete(`/tokens/${mixed}`)).statusCode).toBe(404);
  });
});

describe('a request', () => {
  it('may end its path with a slash, and leave a parameter empty', async () => {
    const { revealer } = await startVault();
    const { id } = (await revealer.post('/tokens/', CARD_REQUEST)).json();
    expect((await revealer.get(`/tokens/${id}/`)).json().id).toBe(id);
    expect((await revealer.get('/tokens/?page=&size=')).json().data).toHaveLength(1);
  });

  it('may give any type to an empty body', async () => {
    const { page } = await startVault();
    for (const type of ['application/x-www-form-urlencoded', 'text/plain;charset=UTF-8']) {
      const headers = { 'content-type': type };
      expect((await page.postText('/sessions', '', headers)).statusCode).toBe(201);
      expect((await page.postText('/sessions', 'a=b', headers)).statusCode).toBe(415);
    }
  });

  it('may compress its body, which must keep to the limit once unpacked', async () => {
    const { backend, call, received } = await startProxy();
    const json = JSON.stringify(CARD_REQUEST);
    const send = (body, encoding) =>
      backend.postText('/tokens', body, { 'content-encoding': encoding });
    const packers = {
      gzip: gzipSync,
      deflate: deflateSync,
      br: brotliCompressSync,
      'UTF-8': String,
    };
    for (const [encoding, pack] of Object.entries(packers))
      expect((await send(pack(json), encoding)).statusCode, encoding).toBe(201);
    expect((await send(gzipSync(json.padEnd(2 ** 20 + 1)), 'gzip')).statusCode).toBe(413);
    expect((await send(gzipSync(json).subarray(0, 30), 'gzip')).json().detail).toContain('damaged');

    const headers = { 'content-encoding': 'gzip', 'content-type': 'application/json' };
    await call(gzipSync('["{{ card | json: \'$.number\' }}"]'), headers);
    expect(received[0].body).toBe(`["${NUMBER}"]`);
  });
});
