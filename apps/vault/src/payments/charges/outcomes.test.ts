import { describe, expect, it } from 'vitest';
import { CARD_REQUEST } from '../../../test/support/fixtures.js';
import { permissionsFor } from '../../access/permissions/permissions.js';
import { MINUTE } from '../../platform/clock.js';
import {
  DECLINED,
  MERCHANT,
  once,
  ORDER,
  startShop,
  UNANSWERED,
  watchedProcessor,
} from '../checkout/test-support/shop.js';
import { createCheckoutComProcessor } from '../processors/checkout-com/checkout-com.js';
import { lend } from '../processors/test-support/context.js';

const MANAGER = { type: 'management', permissions: permissionsFor('management') };

describe('an outcome is recorded, and says why no card was saved,', () => {
  async function expectUnsaved({ merchant }, reply, code: string) {
    expect(reply.json().status).toBe('authorized');
    expect((await merchant.get(`/payments/${reply.json().id}`)).json()).toMatchObject({
      status: 'authorized',
      saved_card_id: null,
      save_failure: { code, message: expect.any(String) },
    });
  }

  it("when the saved card's own index fails on the new data", async () => {
    const shop = await startShop();
    const first = await shop.saveCard('ada', { cardholder_name: 'Ada' });
    expect(first.save_failure).toBeNull();
    const url = `/tokens/${first.saved_card_id}`;
    await shop.merchant.patch(url, { search_indexes: ['{{ data.cardholder_name }}'] });
    const page = await shop.checkout({ customer_id: 'ada' });
    await expectUnsaved(shop, await page.payWith({}, { save_card: true }), 'token_refused');
    expect((await shop.merchant.get(url)).json().data.cardholder_name).toBe('Ada');
    expect(await shop.count('token_intents')).toBe(0);
  });

  it.each([
    ['deleted', 'card_unavailable', (tx) => tx.deleteFrom('token_intents')],
    ['damaged', 'vault_error', (tx) => tx.updateTable('token_intents').set({ type: 'token' })],
  ])('when the intent is %s during the charge', async (_, code, change) => {
    const shop = await startShop({ processor: watchedProcessor({ needsIntent: true }) });
    const page = await shop.checkout({ customer_id: 'ada' });
    const held = shop.processor.holdNextCharge();
    const paying = page.payWith({}, { save_card: true });
    const release = await held;
    await shop.database.write((tx) => change(tx).execute());
    release();
    await expectUnsaved(shop, await paying, code);
    expect(await shop.count('token_intents')).toBe(0);
  });
});

it('charges nothing when the total is not the one that the page showed', async () => {
  const { checkout, merchant, processor } = await startShop();
  const page = await checkout();
  const shown_total = { amount: ORDER.amount, currency: ORDER.currency };
  for (const change of [{ amount: 2999 }, { amount: ORDER.amount, currency: 'GBP' }]) {
    await merchant.patch(page.url, change);
    const reply = await page.payWith({}, { shown_total });
    expect(reply.json()).toMatchObject({ status: 409, title: 'Total Changed' });
  }
  expect(processor.charges()).toEqual([]);
  const paid = await page.payWith({}, { shown_total: { ...shown_total, currency: 'GBP' } });
  expect(paid.json().status).toBe('authorized');
});

describe('unique_order', () => {
  it('lets one session of an order be paid, whichever of them has it', async () => {
    const { checkout, merchant, processor, createApp } = await startShop();
    const [unique, plain] = [await checkout({ unique_order: true }), await checkout()];
    const late = await checkout({ unique_order: true });
    expect(unique.unique_order).toBe(true);
    await plain.payWith({ number: DECLINED });
    expect((await unique.payWith({ number: UNANSWERED })).json().status).toBe('pending');

    for (const page of [plain, late])
      expect((await page.payWith()).json()).toMatchObject({ status: 409, title: 'Order Taken' });
    const again = await merchant.post('/checkout/sessions', { ...ORDER, unique_order: true });
    expect(again.statusCode).toBe(409);
    expect(processor.charges()).toHaveLength(2);

    const elsewhere = await checkout({ unique_order: true }, await createApp(MERCHANT));
    expect((await elsewhere.payWith()).json().status).toBe('authorized');
  });

  it('holds when sessions are paid at once', async () => {
    const { checkout, processor } = await startShop();
    const pages = await Promise.all([1, 2, 3, 4].map(() => checkout({ unique_order: true })));
    await Promise.all(pages.map((page) => page.payWith()));
    expect(processor.charges()).toHaveLength(1);
  });

  it("holds against the backend's charges of a saved card, both ways", async () => {
    const { checkout, merchant, saveCard } = await startShop();
    const { saved_card_id } = await saveCard('ada');
    const charge = (order_id: string, key?: string) =>
      merchant.post('/payments', { ...ORDER, order_id, saved_card_id }, once(key));
    await (await checkout({ order_id: 'paid', unique_order: true })).payWith();
    expect((await charge('paid')).json()).toMatchObject({ status: 409, title: 'Order Taken' });

    const page = await checkout({ order_id: 'open', unique_order: true });
    expect((await charge('open', 'key')).statusCode).toBe(201);
    expect((await charge('open', 'key')).statusCode).toBe(200);
    expect((await page.payWith()).statusCode).toBe(409);
  });

  it('is off unless a session asks for it', async () => {
    const { checkout } = await startShop();
    for (const page of [await checkout(), await checkout()])
      expect((await page.payWith()).json().status).toBe('authorized');
  });
});

it.each(['', ' '])('charges no saved card for the customer "%s"', async (customer_id) => {
  const { merchant, saveCard } = await startShop();
  const { saved_card_id } = await saveCard('ada');
  const reply = await merchant.post('/payments', { ...ORDER, saved_card_id, customer_id }, once());
  expect(reply.json().errors).toEqual({
    saved_card_id: ['No card with this id is saved for this customer.'],
  });
});

it('takes every current currency, and refuses what the processor cannot charge', async () => {
  const refuseAmount = (amount: number) => (amount % 10 ? 'Must end in 0.' : undefined);
  const shop = await startShop({ processor: watchedProcessor({ refuseAmount }) });
  for (const currency of ['VED', 'CLF', 'UYW', 'ZWG', 'XCG'])
    await shop.checkout({ currency, amount: 10 });
  const page = await shop.checkout({ amount: 1230, customer_id: 'ada' });
  const { id } = (await page.payWith({}, { save_card: true })).json();
  const { saved_card_id } = (await shop.merchant.get(`/payments/${id}`)).json();
  const order = { ...ORDER, amount: 1235, currency: 'KWD' };
  const replies = [
    await shop.merchant.post('/checkout/sessions', order),
    await shop.merchant.patch((await shop.checkout({ amount: 10 })).url, { amount: 1235 }),
    await shop.merchant.post('/payments', { ...order, saved_card_id }, once()),
  ];
  for (const reply of replies) expect(reply.json().errors).toEqual({ amount: ['Must end in 0.'] });
});

describe('GET /payments', () => {
  it('filters and pages, newest first', async () => {
    const { checkout, merchant, advance, createApp } = await startShop();
    const ids = [];
    for (const [order_id, customer_id, card] of [
      ['1', 'ada', {}],
      ['2', 'ada', { number: DECLINED }],
      ['2', 'bob', {}],
      ['3', null, { number: UNANSWERED }],
    ]) {
      ids.push((await (await checkout({ order_id, customer_id })).payWith(card)).json().id);
      advance(MINUTE);
    }
    const other = await createApp(MERCHANT);
    const foreign = (await (await checkout({}, other)).payWith()).json().id;
    const list = async (query: string, client = merchant) =>
      (await client.get(`/payments?${query}`)).json().data.map(({ id }) => ids.indexOf(id));

    expect(await list('')).toEqual([3, 2, 1, 0]);
    expect(await list('order_id=2')).toEqual([2, 1]);
    expect(await list('customer_id=ada&status=authorized')).toEqual([0]);
    expect(await list('status=pending&status=declined')).toEqual([3, 1]);
    expect(await list('start_date=2028-01-01T00:01&end_date=2028-01-01 00:03')).toEqual([2, 1]);
    // A variable that was not set must not list everyone's payments.
    expect(await list('customer_id=')).toEqual([]);
    expect((await merchant.get('/payments?order=2')).statusCode).toBe(400);
    const all = (await (await createApp(MANAGER)).get('/payments')).json().data;
    expect(all.map(({ id }) => id)).toEqual([foreign, ...ids.toReversed()]);
  });

  it('gives each payment once, though many share a millisecond', async () => {
    const { checkout, merchant } = await startShop();
    for (let n = 0; n < 5; n++) await (await checkout()).payWith();
    const seen = [];
    for (let start = ''; start !== null;) {
      const { data, pagination } = (await merchant.get(`/payments?size=2&start=${start}`)).json();
      seen.push(...data.map(({ id }) => id));
      start = pagination.next;
    }
    expect([seen.length, new Set(seen).size]).toEqual([5, 5]);
  });
});

describe('an operator', () => {
  async function stuck() {
    const lookUp = async () => ({ status: 'unknown' });
    const shop = await startShop({ processor: watchedProcessor({ lookUp }) });
    const page = await shop.checkout({ customer_id: 'ada' });
    const { id } = (await page.payWith({ number: UNANSWERED }, { save_card: true })).json();
    const manager = await shop.createApp(MANAGER);
    const settle = (body: object, client = manager) => client.post(`/payments/${id}/settle`, body);
    return { ...shop, page, id, manager, settle };
  }

  it('settles a stuck payment as the processor would have, and is audited', async () => {
    const { page, id, manager, merchant, settle } = await stuck();
    expect((await manager.get('/payments?status=pending')).json().data).toMatchObject([{ id }]);
    const outcome = { status: 'authorized', processor_reference: 'pay_1' };
    expect((await settle(outcome, merchant)).statusCode).toBe(403);
    expect((await settle(outcome)).json()).toMatchObject({
      ...outcome,
      saved_card_id: expect.any(String),
    });
    expect((await page.read()).status).toBe('paid');
    expect((await settle({ status: 'failed' })).statusCode).toBe(409);
    const { data } = (await manager.get(`/logs?entity_id=${id}`)).json();
    expect(data[0]).toMatchObject({ operation: 'settle', actor_type: 'management' });
  });

  it.each([
    ['authorized', 'failure_code', 'card_declined'],
    ['failed', 'network_transaction_id', 'n1'],
  ])('settles as %s only with an empty %s', async (status, field, value) => {
    const { settle, advance } = await stuck();
    advance(5 * MINUTE);
    expect((await settle({ status, [field]: value })).json().errors).toHaveProperty(field);
    expect((await settle({ status, [field]: null })).json().status).toBe(status);
  });

  it('cannot call a payment failed while its charge may still arrive', async () => {
    const { page, settle, advance } = await stuck();
    expect((await settle({ status: 'failed' })).statusCode).toBe(409);
    advance(5 * MINUTE);
    const reply = await settle({ status: 'failed' });
    expect(reply.json()).toMatchObject({ status: 'failed', failure: { code: 'processor_error' } });
    expect((await page.read()).status).toBe('open');
  });
});

it('names the permission that a cryptogram takes, and warns of a search for hidden data', async () => {
  const { merchant, createApp } = await startShop({ networkTokens: { name: 'sandbox' } });
  const permissions = ['network-token:create', 'network-token:reveal', 'token:search'];
  const backend = await createApp({ type: 'private', permissions });
  const data = { ...CARD_REQUEST.data, number: '4242424242424242' };
  const { id } = (await backend.post('/network-tokens', { data })).json();
  const refusal = await backend.post(`/network-tokens/${id}/cryptogram`, {});
  expect(refusal.json().detail).toContain('network-token:cryptogram');

  for (const path of ['/tokens/search', '/v2/tokens/search']) {
    const search = async (client, query) => (await client.post(path, { query })).json();
    const warnings = [expect.stringContaining('reveal')];
    expect(await search(backend, 'data:1')).toMatchObject({ data: [], warnings });
    expect(await search(backend, 'type:card')).not.toHaveProperty('warnings');
    expect(await search(merchant, 'data:1')).not.toHaveProperty('warnings');
  }
});

it('refuses a session that Checkout.com could not charge', async () => {
  const account = { url: 'https://api.example.com', secretKey: 'key', channelId: 'channel' };
  const { merchant } = await startShop({ processor: createCheckoutComProcessor(account, lend()) });
  const statusOf = async (amount: number, currency: string) =>
    (await merchant.post('/checkout/sessions', { ...ORDER, amount, currency })).statusCode;
  expect(await statusOf(1230, 'KWD')).toBe(201);
  for (const [amount, currency] of [
    [1235, 'KWD'],
    [10, 'CLF'],
    [10_000_000, 'CLP'],
  ])
    expect(await statusOf(amount, currency), currency).toBe(400);
});
