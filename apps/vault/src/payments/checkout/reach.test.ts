import { expect, it } from 'vitest';
import { CARD, CARD_REQUEST, NUMBER, SHOP_ORIGIN } from '../../../test/support/fixtures.js';
import { DECLINED, MERCHANT, once, ORDER, startShop } from './test-support/shop.js';

const NEW_CODE = { data: { cvc: '123' } };
const statuses = async (replies) => (await Promise.all(replies)).map((it) => it.statusCode);

it('does not let a page say how much it pays, or for whom', async () => {
  const { checkout, processor } = await startShop();
  const page = await checkout();
  for (const field of ['amount', 'currency', 'order_id', 'customer_id']) {
    expect((await page.payWith({}, { [field]: 1 })).json().errors).toHaveProperty(field);
  }
  const patches = [page.fields, page.client].map((it) => it.patch(page.url, { amount: 1 }));
  expect(await statuses(patches)).toEqual([403, 401]);
  expect(processor.charges()).toEqual([]);
});

it("keeps a page from every card but its customer's", async () => {
  const { checkout, saveCard, createApp, merchant, processor, count } = await startShop();
  const others = [
    (await saveCard('bob')).saved_card_id,
    (await saveCard('ann', {}, await createApp(MERCHANT))).saved_card_id,
    (await merchant.post('/tokens', CARD_REQUEST)).json().id,
  ];
  const own = (await saveCard('ann')).saved_card_id;
  processor.charge.mockClear();

  for (const [customer_id, cards] of [
    ['ann', [own]],
    [undefined, []],
  ]) {
    const page = await checkout({ customer_id, cvv_recapture: false });
    expect((await page.read()).saved_cards.map(({ id }) => id)).toEqual(cards);
    for (const id of others) {
      const tries = [
        page.pay({ saved_card_id: id }),
        page.fields.patch(`/tokens/${id}`, NEW_CODE),
        page.client.delete(`/checkout/client/saved-cards/${id}`),
      ];
      expect(await statuses(tries)).toEqual([400, 403, 404]);
    }
  }
  expect([processor.charges(), await count('tokens')]).toEqual([[], 4]);
});

it("keeps a page from another session's intent and payment, and an application from another's", async () => {
  const { checkout, merchant, createApp, saveCard } = await startShop();
  const [page, other] = [await checkout(), await checkout()];
  const intents = [
    await other.enter(),
    (await merchant.post('/token-intents', CARD_REQUEST)).json().id,
  ];
  for (const token_intent_id of intents) {
    expect((await page.pay({ token_intent_id })).json().errors).toHaveProperty('token_intent_id');
  }
  const { id, saved_card_id } = await saveCard('ann');
  const rival = await createApp(MERCHANT);
  const tries = [
    page.client.get(`/checkout/client/payments/${id}`),
    rival.get(`/payments/${id}`),
    rival.get(page.url),
    rival.patch(page.url, { amount: 1 }),
    rival.post('/payments', { ...ORDER, saved_card_id }, once()),
  ];
  expect(await statuses(tries)).toEqual([404, 404, 404, 404, 400]);
});

it("lets the session's key load frames, enter a card and set a code, and nothing else", async () => {
  const { checkout, saveCard, inject, createApp } = await startShop();
  const url = `/tokens/${(await saveCard('ann')).saved_card_id}`;
  const { fields } = await checkout({ customer_id: 'ann' });
  const plain = await createApp({ type: 'public', permissions: ['token:create'] });
  const [frame, plainFrame] = await Promise.all(
    [fields, plain].map(({ key }) => inject({ url: `/v1/frames/field?key=${key}` })),
  );
  expect(frame.headers['content-security-policy']).toContain(`frame-ancestors ${SHOP_ORIGIN}`);
  expect(frame.body).toBe(plainFrame.body);
  expect((await fields.patch(url, NEW_CODE)).statusCode).toBe(200);

  const tries = [
    fields.post('/tokens', CARD_REQUEST),
    fields.post('/token-intents', { type: 'card_number', data: NUMBER }),
    fields.patch(url, { data: { expiration_year: 2040 } }),
    fields.get(url),
    fields.delete(url),
    fields.post('/sessions', {}),
    fields.get('/applications/key'),
    fields.post('/checkout/sessions', ORDER),
  ];
  expect(await statuses(tries)).toEqual(tries.map(() => 403));
});

it('opens the client routes to the secret alone, and the secret opens nothing else', async () => {
  const { checkout, merchant, inject, client } = await startShop();
  const page = await checkout();
  const tries = [page.fields, merchant, client('')].flatMap((holder) => [
    holder.get('/checkout/client/session'),
    holder.post('/checkout/client/payments', { saved_card_id: 'x' }, once()),
    holder.get('/checkout/client/payments/x'),
    holder.delete('/checkout/client/saved-cards/x'),
  ]);
  tries.push(
    page.client.post('/token-intents', CARD_REQUEST),
    inject({ url: `/v1/frames/field?key=${page.client.key}` }),
  );
  expect(await statuses(tries)).toEqual(tries.map(() => 401));
});

it('serves the allowed origins, and lets any page read why it was refused', async () => {
  const { checkout, inject } = await startShop({ rateLimit: 2 });
  const { key } = (await checkout()).client;
  async function ask(origin: string, secret: string, method = 'GET') {
    const headers = { origin, authorization: `Bearer ${secret}` };
    const reply = await inject({ method, url: '/checkout/client/session', headers });
    expect(reply.headers['access-control-allow-origin']).toBe('*');
    return reply;
  }
  const preflight = await ask(SHOP_ORIGIN, '', 'OPTIONS');
  expect(preflight.statusCode).toBe(204);
  expect(preflight.headers['access-control-allow-headers']).toContain('idempotency-key');
  expect((await ask(SHOP_ORIGIN, 'unknown')).statusCode).toBe(401);
  expect((await ask(SHOP_ORIGIN, key)).statusCode).toBe(200);
  expect((await ask('https://b.test', key)).json().detail).toMatch(/b\.test is not in/);
  expect((await ask(SHOP_ORIGIN, key)).headers).toMatchObject({ 'retry-after': '60' });
});

it('ends a session with its application', async () => {
  const { checkout, merchant, createApp } = await startShop();
  const page = await checkout();
  const manager = await createApp({ type: 'management', permissions: ['application:delete'] });
  await manager.delete(`/applications/${(await merchant.get('/applications/key')).json().id}`);
  const tries = [
    page.client.get('/checkout/client/session'),
    page.fields.post('/token-intents', CARD_REQUEST),
  ];
  expect(await statuses(tries)).toEqual([401, 401]);
});

it('lets a session try ten cards, and no more', async () => {
  const { checkout, processor } = await startShop();
  const page = await checkout();
  for (let n = 0; n < 10; n++) await page.payWith({ number: DECLINED });
  expect((await page.payWith(CARD)).json()).toMatchObject({
    status: 403,
    detail: expect.stringContaining('10 attempts'),
  });
  expect(processor.charges()).toHaveLength(10);
});

it.each([
  ['checkout_sessions', { amount: 1 }],
  ['saved_cards', { customer_id: 'ann' }],
  ['payments', { status: 'authorized' }],
])('trusts no row of %s that was changed outside the vault', async (table, change) => {
  const { checkout, saveCard, database } = await startShop();
  await saveCard('bob');
  const page = await checkout({ customer_id: 'ann' });
  await page.payWith({ number: DECLINED });
  await database.write((tx) => tx.updateTable(table).set(change).execute());
  expect(await page.read()).toMatchObject({
    status: 500,
    detail: expect.stringContaining('integrity'),
  });
});
