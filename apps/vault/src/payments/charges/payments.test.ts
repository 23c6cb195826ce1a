import { describe, expect, it } from 'vitest';
import { CARD, databaseBytes, NUMBER } from '../../../test/support/fixtures.js';
import {
  DECLINED,
  once,
  ORDER,
  startShop,
  UNANSWERED,
  watchedProcessor,
} from '../checkout/test-support/shop.js';

const NEW_CODE = { data: { cvc: '123' } };
const SOURCE = { type: 'card', number: NUMBER, expirationMonth: 12, expirationYear: 2030 };

describe('a new card', () => {
  it('pays, and leaves nothing of itself behind', async () => {
    const { checkout, merchant, processor, count, log, storage } = await startShop();
    const page = await checkout({ customer_id: 'ann' });
    const reply = await page.payWith({ cardholder_name: 'Zoë Shopper' });
    const payment = reply.json();
    expect([reply.statusCode, payment]).toEqual([
      201,
      {
        id: expect.any(String),
        order_id: 'order-1',
        status: 'authorized',
        card: { last4: '5556', network: 'visa' },
        failure: null,
      },
    ]);
    expect(processor.charges()).toEqual([
      {
        paymentId: payment.id,
        orderId: 'order-1',
        amount: 1999,
        currency: 'EUR',
        customerId: 'ann',
        source: { ...SOURCE, cvc: CARD.cvc, holderName: 'Zoë Shopper' },
        initiator: 'customer',
        storage: 'none',
      },
    ]);
    expect(await page.read()).toMatchObject({ status: 'paid', payment, saved_cards: [] });
    expect((await merchant.get(`/payments/${payment.id}`)).json()).toMatchObject({
      ...payment,
      ...ORDER,
      checkout_session_id: page.id,
      initiator: 'customer',
      credential: 'card',
      saved_card_id: null,
      processor: 'sandbox',
      processor_reference: `sandbox_${payment.id}`,
      network_transaction_id: expect.stringMatching(/^\d{15}$/),
    });
    for (const table of ['tokens', 'token_intents', 'security_codes'])
      expect(await count(table)).toBe(0);
    expect(log.join() + databaseBytes(storage.folder).toString()).not.toMatch(
      new RegExp(`${NUMBER}|Zoë`),
    );
    expect(processor.lookUp).not.toHaveBeenCalled();
  });

  it('can be declined for each reason, unsaved, before another pays', async () => {
    const { checkout, count } = await startShop();
    const page = await checkout({ customer_id: 'ann' });
    const cards = {
      insufficient_funds: { number: DECLINED },
      card_declined: { number: '4000000000009979' },
      authentication_required: { number: '4000000000003220' },
      expired_card: { expiration_year: 2027 },
    };
    for (const [code, card] of Object.entries(cards)) {
      const token_intent_id = await page.enter(card);
      const payment = (await page.pay({ token_intent_id, save_card: true })).json();
      expect(payment).toMatchObject({ status: 'declined', failure: { code } });
      expect(await page.read()).toMatchObject({ status: 'open', payment });
      expect((await page.pay({ token_intent_id })).json().errors).toHaveProperty('token_intent_id');
    }
    expect([await count('tokens'), await count('security_codes')]).toEqual([0, 0]);
    const lastMonth = { expiration_month: 1, expiration_year: 2028 };
    expect((await page.payWith(lastMonth)).json().status).toBe('authorized');
  });

  it('is refused by field, before any charge', async () => {
    const { checkout, processor } = await startShop();
    const page = await checkout();
    const token_intent_id = await page.enter();
    const refusals = [
      ['body', await page.pay({})],
      ['body', await page.pay({ token_intent_id, saved_card_id: 'x' })],
      ['save_card', await page.pay({ token_intent_id, save_card: true })],
      ['network', await page.pay({ token_intent_id, network: 'Visa\n' })],
      ['token_intent_id', await page.payWith({ expiration_year: undefined })],
      ['Idempotency-Key', await page.client.post('/checkout/client/payments', { token_intent_id })],
    ];
    for (const [field, reply] of refusals)
      expect(Object.keys(reply.json().errors)).toEqual([field]);
    expect(processor.charges()).toEqual([]);
    expect((await page.pay({ token_intent_id })).json().status).toBe('authorized');
  });
});

describe('a saved card', () => {
  it('is saved once for a customer, with its latest expiry and without its code', async () => {
    const { checkout, saveCard, merchant, processor } = await startShop();
    const { saved_card_id: id } = await saveCard('ann');
    expect((await saveCard('ann', { expiration_year: 2033 })).saved_card_id).toBe(id);
    expect((await saveCard('bob')).saved_card_id).not.toBe(id);
    await saveCard('ann', { number: '378282246310005', cvc: '1234' });

    expect(processor.charges()[0].storage).toBe('first');
    const expiry = { expiration_month: 12, expiration_year: 2033 };
    expect((await merchant.get(`/tokens/${id}`)).json().data).toEqual({
      number: NUMBER,
      ...expiry,
    });
    expect((await (await checkout({ customer_id: 'ann' })).read()).saved_cards).toEqual([
      expect.objectContaining({ network: 'american-express', last4: '0005' }),
      { id, network: 'visa', last4: '5556', ...expiry, is_expired: false },
    ]);
  });

  it('is saved only once its pending payment turns out to be authorized', async () => {
    const { checkout, count } = await startShop();
    const page = await checkout({ customer_id: 'ann' });
    await page.payWith({ number: UNANSWERED }, { save_card: true });
    expect([await count('tokens'), await count('security_codes')]).toEqual([0, 0]);
    expect(await page.read()).toMatchObject({ status: 'paid', saved_cards: [{ last4: '0259' }] });
  });

  it('needs a code that was typed in this session, for each attempt', async () => {
    const { checkout, saveCard, processor, count } = await startShop();
    const { saved_card_id, network_transaction_id } = await saveCard('ann');
    const [page, other] = [
      await checkout({ customer_id: 'ann' }),
      await checkout({ customer_id: 'ann' }),
    ];
    const pay = async () => (await page.pay({ saved_card_id })).json();
    const type = ({ fields }) => fields.patch(`/tokens/${saved_card_id}`, NEW_CODE);

    await type(other);
    expect((await pay()).errors).toHaveProperty('cvc');
    await type(page);
    processor.charge.mockResolvedValueOnce({ status: 'declined', code: 'incorrect_cvc' });
    expect((await pay()).failure.code).toBe('incorrect_cvc');
    expect((await pay()).errors).toHaveProperty('cvc');
    await type(page);
    expect((await pay()).status).toBe('authorized');

    expect(processor.charges()[2]).toMatchObject({
      source: { ...SOURCE, cvc: '123' },
      initiator: 'customer',
      storage: 'stored',
      previousNetworkTransactionId: network_transaction_id,
    });
    expect(await count('security_codes')).toBe(0);
  });

  it('pays without a code where the backend allows it', async () => {
    const { checkout, saveCard, processor } = await startShop();
    const { saved_card_id } = await saveCard('ann');
    const page = await checkout({ customer_id: 'ann', cvv_recapture: false });
    expect((await page.pay({ saved_card_id })).json().status).toBe('authorized');
    expect(processor.charges()[1].source).toEqual(SOURCE);
  });

  it('is deleted by its customer, or with its token', async () => {
    const { checkout, saveCard, merchant, count } = await startShop();
    const [first, second] = [
      await saveCard('ann'),
      await saveCard('ann', { number: '4242424242424242' }),
    ];
    const page = await checkout({ customer_id: 'ann' });
    const reply = await page.client.delete(`/checkout/client/saved-cards/${first.saved_card_id}`);
    expect([reply.statusCode, (await page.read()).saved_cards.length]).toEqual([204, 1]);
    await merchant.delete(`/tokens/${second.saved_card_id}`);
    expect([await count('tokens'), await count('saved_cards')]).toEqual([0, 0]);
  });
});

it('lends an intent with the code to a processor that needs one, until the outcome is known', async () => {
  const processor = watchedProcessor({ needsIntent: true, takesNetworkTokens: false });
  const { checkout, merchant, count } = await startShop({ processor });
  async function heldBy(pay) {
    const held = processor.holdNextCharge();
    const paying = pay();
    const release = await held;
    const { tokenIntentId } = processor.charges().at(-1);
    const during = [
      (await merchant.get(`/token-intents/${tokenIntentId}`)).json().card.last4,
      await count('security_codes'),
    ];
    release();
    await paying;
    return [during, [await count('token_intents'), await count('security_codes')]];
  }

  const first = await checkout({ customer_id: 'ann' });
  expect(await heldBy(() => first.payWith({}, { save_card: true }))).toEqual([
    ['5556', 1],
    [0, 0],
  ]);
  const second = await checkout({ customer_id: 'ann' });
  const [{ id }] = (await second.read()).saved_cards;
  await second.fields.patch(`/tokens/${id}`, NEW_CODE);
  expect(await heldBy(() => second.pay({ saved_card_id: id }))).toEqual([
    ['5556', 1],
    [0, 0],
  ]);
});

describe('a merchant-initiated payment', () => {
  it("cites the card's first charge, and is made once for a key", async () => {
    const { saveCard, merchant, processor } = await startShop();
    const { saved_card_id, network_transaction_id } = await saveCard('ann');
    await saveCard('ann');
    const request = { ...ORDER, order_id: 'march', saved_card_id };
    const charge = (more = {}) =>
      merchant.post('/payments', { ...request, ...more }, once('march'));

    const replies = await Promise.all([charge(), charge(), charge({ currency: 'eur' })]);
    expect(replies.map((it) => it.statusCode).sort()).toEqual([200, 200, 201]);
    expect((await charge()).json()).toMatchObject({
      ...request,
      id: replies[0].json().id,
      status: 'authorized',
      customer_id: 'ann',
      initiator: 'merchant',
      checkout_session_id: null,
    });
    for (const other of [{ amount: 1 }, { customer_id: 'bob' }])
      expect((await charge(other)).statusCode).toBe(409);
    expect(processor.charges().slice(2)).toEqual([
      expect.objectContaining({
        source: SOURCE,
        initiator: 'merchant',
        storage: 'stored',
        previousNetworkTransactionId: network_transaction_id,
      }),
    ]);
  });

  it('is refused without a key, for another customer, or outside the rules of its application', async () => {
    const { saveCard, merchant, createApp, processor } = await startShop();
    const request = { ...ORDER, saved_card_id: (await saveCard('ann')).saved_card_id };
    expect((await merchant.post('/payments', request)).json().errors).toHaveProperty(
      'Idempotency-Key',
    );
    const forBob = await merchant.post('/payments', { ...request, customer_id: 'bob' }, once());
    expect(forBob.json().errors).toHaveProperty('saved_card_id');

    const manager = await createApp({ type: 'management', permissions: ['application:update'] });
    const rules = [
      { priority: 1, container: '/pii/', transform: 'mask', permissions: ['payment:create'] },
    ];
    await manager.put(`/applications/${(await merchant.get('/applications/key')).json().id}`, {
      rules,
    });
    expect((await merchant.post('/payments', request, once())).statusCode).toBe(403);
    expect(processor.charges()).toHaveLength(1);
  });
});
