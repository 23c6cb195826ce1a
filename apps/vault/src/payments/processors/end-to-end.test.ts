import { describe, expect, it } from 'vitest';
import { LOOPBACK, startDestination } from '../../../test/support/destination.js';
import { CARD, NUMBER } from '../../../test/support/fixtures.js';
import { startVault } from '../../../test/support/harness.js';
import { MINUTE } from '../../platform/clock.js';
import { generateSecret } from '../../webhooks/signature.js';
import { until } from '../../webhooks/test-support/setup.js';
import { verify } from '../../webhooks/test-support/verify.js';
import { MERCHANT, once, ORDER, pageOf } from '../checkout/test-support/shop.js';
import { processorEnvironment } from './settings.js';
import { ACCOUNT, DECLINED_CARDS, startCheckoutCom } from './test-support/checkout-com-server.js';

const AUTHORIZATION = { authorization: `Bearer ${ACCOUNT.secretKey}` };

/** A merchant's endpoint, as docs/processors.md describes it. It charges through the proxy. */
async function startEndpoint(acquirerUrl: string, getShop) {
  const secret = generateSecret();

  const viaProxy = (request, headers = {}) => {
    const { inject, merchant } = getShop();
    const route = { 'bt-api-key': merchant.key, 'bt-proxy-url': acquirerUrl };
    return inject({ ...request, headers: { ...AUTHORIZATION, ...route, ...headers } });
  };
  const outcomeOf = ({ id, approved, scheme_id, response_code }) =>
    approved
      ? { status: 'authorized', reference: id, network_transaction_id: scheme_id }
      : { status: 'declined', code: response_code === '20051' ? 'insufficient_funds' : null };

  const handlers = {
    async 'payment.charge'(data) {
      const part = (name: string) =>
        `{{ token_intent: ${data.token_intent_id} | json: '$.data.${name}' }}`;
      const byMerchant = data.initiator === 'merchant';
      const body = {
        source: {
          type: 'card',
          number: part('number'),
          expiry_month: part('expiration_month'),
          expiry_year: part('expiration_year'),
          cvv: byMerchant ? undefined : part('cvc'),
          stored: data.storage === 'stored',
        },
        amount: data.amount,
        currency: data.currency,
        reference: data.payment_id,
        processing_channel_id: ACCOUNT.channelId,
        merchant_initiated: byMerchant,
        payment_type: byMerchant ? 'Recurring' : 'Regular',
        previous_payment_id: data.previous_network_transaction_id ?? undefined,
      };
      const key = { 'cko-idempotency-key': data.payment_id };
      const reply = await viaProxy({ method: 'POST', url: '/proxy/payments', body }, key);
      return reply.statusCode === 201 ? outcomeOf(reply.json()) : { status: 'unknown' };
    },
    async 'payment.look_up'({ payment_id }) {
      const reply = await viaProxy({ url: `/proxy/payments?reference=${payment_id}` });
      if (reply.statusCode !== 200) return { status: 'unknown' };
      return reply.json().data.map(outcomeOf)[0] ?? { status: 'absent' };
    },
  };

  const { url, received } = await startDestination(async (response, request) => {
    const { type, data } = verify(secret, request, getShop().now());
    response.end(JSON.stringify(await handlers[type](data)));
  });
  return { url, secret, received };
}

async function start(name: string, options = {}) {
  const acquirer = await startCheckoutCom();
  const endpoint = await startEndpoint(acquirer.url, () => shop);
  const target = name === 'webhook' ? endpoint : { url: acquirer.url, secret: ACCOUNT.secretKey };
  const processor = processorEnvironment(name, LOOPBACK).parse({
    CLOISTER_PROCESSOR_URL: target.url,
    CLOISTER_PROCESSOR_SECRET: target.secret,
    CLOISTER_PROCESSOR_CHANNEL: ACCOUNT.channelId,
  });
  const vault = await startVault({ outbound: LOOPBACK, processor, ...options });
  const merchant = await vault.createApp(MERCHANT);
  const shop = { ...vault, merchant };

  const hook = await startDestination();
  const subscription = { url: hook.url, events: ['payment.authorized', 'payment.declined'] };
  const { secret } = (await vault.manager.post('/webhooks', subscription)).json();
  const session = await merchant.post('/checkout/sessions', { ...ORDER, customer_id: 'c1' });

  return {
    ...shop,
    acquirer,
    page: pageOf(vault, session.json()),
    read: async (id: string) => (await merchant.get(`/payments/${id}`)).json(),
    events: () => hook.received.map((request) => verify(secret, request, vault.now())),
    /** All that the merchant's own servers and the log were sent. */
    seen: () =>
      [...[...endpoint.received, ...hook.received].map(({ body }) => body), ...vault.log].join(),
  };
}

describe.each(['checkout.com', 'webhook'])('a checkout with the %s processor', (name) => {
  it('is declined, then paid, and the saved card is charged again', async () => {
    const { page, merchant, acquirer, read, events, seen, count } = await start(name);
    const declined = (await page.payWith({ number: DECLINED_CARDS['20051'] })).json();
    expect(declined).toMatchObject({ status: 'declined', failure: { code: 'insufficient_funds' } });

    const paid = await read((await page.payWith({}, { save_card: true })).json().id);
    const [, first] = acquirer.payments;
    expect(paid).toMatchObject({
      status: 'authorized',
      processor: name,
      processor_reference: first.id,
    });
    expect(first.request).toMatchObject({
      amount: ORDER.amount,
      source: { number: NUMBER, cvv: CARD.cvc },
    });

    const renewal = { ...ORDER, order_id: 'order-2', saved_card_id: paid.saved_card_id };
    const renewed = (await merchant.post('/payments', renewal, once())).json();
    const { source, previous_payment_id } = acquirer.payments[2].request;
    expect([renewed.status, previous_payment_id]).toEqual(['authorized', first.scheme_id]);
    expect([source.number, source.cvv]).toEqual([NUMBER, undefined]);

    await until(() => expect(events()).toHaveLength(3));
    expect(events().map(({ type, data }) => [type, data])).toEqual(
      expect.arrayContaining([
        ['payment.declined', await read(declined.id)],
        ['payment.authorized', paid],
        ['payment.authorized', renewed],
      ]),
    );
    expect(seen()).not.toContain(NUMBER);
    expect([await count('token_intents'), await count('security_codes')]).toEqual([0, 0]);
  });

  it('stays pending while replies are lost, and is then found, with one charge', async () => {
    const { page, acquirer, read, events, advance } = await start(name);
    acquirer.behaviour.losesReplies = true;
    const { id } = (await page.payWith()).json();
    advance(10 * MINUTE);
    expect(await read(id)).toMatchObject({ status: 'pending' });
    expect((await page.payWith()).statusCode).toBe(409);

    acquirer.behaviour.losesReplies = false;
    advance(MINUTE);
    await until(async () => expect(await read(id)).toMatchObject({ status: 'authorized' }));
    await until(() =>
      expect(events()).toMatchObject([{ type: 'payment.authorized', data: { id } }]),
    );
    expect(acquirer.received.filter(({ line }) => line.startsWith('POST'))).toHaveLength(1);
  });
});

it("gives Checkout.com a Visa card's network token, and an Amex card itself", async () => {
  const shop = await start('checkout.com', { networkTokens: { name: 'sandbox' } });
  const pay = async (page, card, more?) => shop.read((await page.payWith(card, more)).json().id);

  const { saved_card_id } = await pay(
    shop.page,
    { number: '4242424242424242' },
    { save_card: true },
  );
  await shop.merchant.post('/payments', { ...ORDER, saved_card_id }, once());
  const session = await shop.merchant.post('/checkout/sessions', ORDER);
  await pay(pageOf(shop, session.json()), { number: '370000000000002', cvc: '1234' });

  const [first, renewal, amex] = shop.acquirer.payments;
  expect(first.request.source).toMatchObject({ token_type: 'vts', cryptogram: expect.any(String) });
  expect(renewal.request).toMatchObject({
    source: { token_type: 'vts' },
    previous_payment_id: first.scheme_id,
  });
  expect(renewal.request.source.cryptogram).toBeUndefined();
  expect(amex.request.source).toMatchObject({ type: 'card', number: '370000000000002' });
});
