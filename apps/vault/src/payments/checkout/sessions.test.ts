import { expect, it } from 'vitest';
import { databaseBytes } from '../../../test/support/fixtures.js';
import { openVault } from '../../../test/support/harness.js';
import { HOUR } from '../../platform/clock.js';
import { DECLINED, decode, MERCHANT, once, ORDER, startShop } from './test-support/shop.js';

it('gives a client token once, and stores neither of its credentials', async () => {
  const { merchant, storage } = await startShop();
  const create = () =>
    merchant.post('/checkout/sessions', { ...ORDER, currency: ' eur' }, once('k'));
  const { client_token, ...session } = (await create()).json();
  expect(session).toEqual({
    ...ORDER,
    unique_order: false,
    id: expect.any(String),
    status: 'open',
    customer_id: null,
    cvv_recapture: true,
    payment: null,
    created_at: '2028-01-01T00:00:00.000Z',
    expires_at: '2028-01-01T01:00:00.000Z',
  });
  expect((await merchant.get(`/checkout/sessions/${session.id}`)).json()).toEqual(session);
  expect((await create()).json().client_token).toBe(client_token);

  const { url, key, secret } = decode(client_token);
  expect([url, key]).toEqual(['http://localhost', expect.stringMatching(/^key_public_/)]);
  const stored = databaseBytes(storage.folder);
  expect([key, secret, client_token].filter((text) => stored.includes(text))).toEqual([]);
});

it("names the vault by the operator's URL, and never by one that a browser would refuse", async () => {
  const host = { host: 'vault.internal:4000' };
  const unset = await (await startShop()).merchant.post('/checkout/sessions', ORDER, host);
  expect(unset.json()).toMatchObject({
    status: 400,
    detail: expect.stringContaining('PUBLIC_URL'),
  });

  const { merchant } = await startShop({ publicUrl: 'https://Vault.example.com/' });
  const { client_token } = (await merchant.post('/checkout/sessions', ORDER, host)).json();
  expect(decode(client_token).url).toBe('https://vault.example.com');
});

it('names the field of a bad order', async () => {
  const { merchant, count } = await startShop();
  const bad = {
    amount: [0, -5, 19.99, '1999', 1e12, undefined],
    currency: ['EURO', 'XXX', '€', 978],
    order_id: ['', 'a\0b', '\ud83d', 'x'.repeat(201), true],
    customer_id: [{}],
    expires_at: ['tomorrow', '2028-01-01T00:00:00Z', '2028-01-02T00:00:01Z'],
  };
  for (const [field, values] of Object.entries(bad)) {
    for (const value of values) {
      const reply = await merchant.post('/checkout/sessions', { ...ORDER, [field]: value });
      expect(Object.keys(reply.json().errors), `${field}: ${value}`).toEqual([field]);
    }
  }
  expect(await count('checkout_sessions')).toBe(0);
});

it('says what is missing: a processor, or the origins of the pages', async () => {
  const unpaid = await (await openVault()).createApp(MERCHANT);
  const pageless = await (await startShop()).createApp({ ...MERCHANT, allowed_origins: [] });
  for (const [backend, cause] of [
    [unpaid, 'CLOISTER_PROCESSOR'],
    [pageless, 'allowed_origins'],
  ]) {
    const problem = (await backend.post('/checkout/sessions', ORDER)).json();
    expect(problem).toMatchObject({ status: 400, detail: expect.stringContaining(cause) });
  }
});

it('can be patched while it is open, and not while it is pending or paid', async () => {
  const { merchant, checkout, processor } = await startShop();
  const page = await checkout();
  await page.payWith({ number: DECLINED });
  const changes = {
    amount: 999_999_999_999,
    currency: 'JPY',
    order_id: '注文 "2"',
    cvv_recapture: false,
  };
  expect((await merchant.patch(page.url, changes)).json()).toMatchObject(changes);
  expect(await page.read()).toMatchObject({ ...changes, status: 'open' });

  const held = processor.holdNextCharge();
  const paying = page.payWith();
  const release = await held;
  expect((await merchant.patch(page.url, { amount: 1 })).json().detail).toMatch(/is pending/);
  release();
  await paying;
  const refused = (await merchant.patch(page.url, { amount: 1 })).json();
  expect(refused).toMatchObject({ status: 409, detail: expect.stringContaining('been paid') });
  expect(processor.charges()[1]).toMatchObject({ amount: changes.amount, currency: 'JPY' });
  expect((await merchant.get(page.url)).json()).toMatchObject({ ...changes, status: 'paid' });
});

it('can be given a customer, but not another', async () => {
  const { merchant, checkout } = await startShop();
  const page = await checkout();
  expect((await page.read()).can_save_card).toBe(false);
  await merchant.patch(page.url, { customer_id: 'ann' });
  expect((await page.read()).can_save_card).toBe(true);
  for (const customer_id of ['bob', null]) {
    expect((await merchant.patch(page.url, { customer_id })).json().errors).toHaveProperty(
      'customer_id',
    );
  }
});

it('takes no payment after expiry, and still tells a page that it has paid', async () => {
  const { merchant, checkout, saveCard, advance, count, purge } = await startShop();
  const { saved_card_id } = await saveCard('ann');
  const [open, paid] = [await checkout(), await checkout({ customer_id: 'ann' })];
  const token_intent_id = await open.enter();
  await paid.payWith();
  advance(HOUR);

  const refusals = [
    await open.client.get('/checkout/client/session'),
    await open.pay({ token_intent_id }),
    await open.fields.get(`/v1/frames/field?key=${open.fields.key}`),
    await paid.client.delete(`/checkout/client/saved-cards/${saved_card_id}`),
  ];
  for (const reply of refusals) {
    expect(reply.json()).toMatchObject({ status: 401, detail: expect.stringContaining('expired') });
  }
  expect(await paid.read()).toMatchObject({ status: 'paid', saved_cards: [] });
  expect((await merchant.get(open.url)).json().status).toBe('expired');
  expect((await merchant.patch(open.url, { expires_at: '2028-01-01T02:00:00Z' })).statusCode).toBe(
    409,
  );

  advance(30 * 24 * HOUR);
  await purge();
  expect([await count('checkout_sessions'), await count('payments')]).toEqual([0, 2]);
});
