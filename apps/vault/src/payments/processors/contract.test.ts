import { describe, expect, it } from 'vitest';
import { CARD, SHOP_ORIGIN } from '../../../test/support/fixtures.js';
import { MINUTE } from '../../platform/clock.js';
import { until } from '../../webhooks/test-support/setup.js';
import { once, ORDER, pageOf } from '../checkout/test-support/shop.js';
import { ADAPTERS, startAdapter } from './test-support/adapters.js';
import { answerAt } from './test-support/simulation.js';

const MASTERCARD = '5555555555554444';
const PAID_ONCE = { taken: [ORDER.amount], held: [] };
const UNPAID = { taken: [], held: [] };

const cancel = async (page, { id }) =>
  (await page.client.post(`/checkout/client/payments/${id}/cancel`)).json();

/** Each payment's event, once there are as many as `types`. */
const expectEvents = (shop, ...types: string[]) =>
  until(() =>
    expect(
      shop
        .events()
        .map(({ type }) => type.slice('payment.'.length))
        .sort(),
    ).toEqual(types.sort()),
  );

describe.each(ADAPTERS)('the %s adapter', (name) => {
  it('is declined, then paid, and charges the saved card again', async () => {
    const shop = await startAdapter(name);
    const { acquirer, cards, read } = shop;
    const page = await shop.open({ customer_id: 'c1' });
    const declined = await read((await page.payWith({ number: cards.lacksFunds })).json());
    expect(declined).toMatchObject({ status: 'declined', failure: { code: 'insufficient_funds' } });

    const paid = await read(
      (await page.payWith({ number: MASTERCARD }, { save_card: true })).json(),
    );
    expect(paid).toMatchObject({
      status: 'authorized',
      processor: name,
      processor_reference: expect.stringMatching(/^(pay|pi)_/),
      network_transaction_id: expect.stringMatching(/^\d+$/),
      network_link_id: expect.stringMatching(/^\w{22}$/),
    });
    expect(acquirer.lastSent()).toEqual({ number: MASTERCARD, cvc: CARD.cvc, isOffSession: false });

    const { saved_card_id } = paid;
    const renewal = { ...ORDER, amount: 500, saved_card_id, recurring_type: 'subscription' };
    const renewed = (await shop.backend().post('/payments', renewal, once())).json();
    expect(renewed).toMatchObject({ status: 'authorized', recurring_type: 'subscription' });
    expect(acquirer.lastSent()).toEqual({ number: MASTERCARD, isOffSession: true });
    expect(acquirer.money()).toEqual({ taken: [ORDER.amount, 500], held: [] });

    await expectEvents(shop, 'declined', 'authorized', 'authorized');
    expect(shop.events().map(({ data }) => data)).toEqual(
      expect.arrayContaining([declined, paid, renewed]),
    );
    expect(shop.seen()).not.toContain(MASTERCARD);
    for (const table of ['token_intents', 'security_codes'])
      expect(await shop.vault().count(table)).toBe(0);
  });

  it("gives the processor's decline code and advice to the backend alone", async () => {
    const { open, read, cards } = await startAdapter(name);
    const page = await open();
    const soft = (await page.payWith({ number: cards.lacksFunds })).json();
    const hard = (await page.payWith({ number: cards.stolen })).json();
    expect([await read(soft), await read(hard)]).toMatchObject([
      { decline_code: expect.stringMatching(/^(20051|insufficient_funds)$/), can_retry: true },
      { decline_code: expect.stringMatching(/^(30043|stolen_card)$/), can_retry: false },
    ]);
    expect(hard.failure.code).toBe('card_declined');
    expect(JSON.stringify(hard)).not.toMatch(/stolen|decline_code/);
  });

  it('passes a billing address on', async () => {
    const { open, acquirer } = await startAdapter(name);
    const page = await open({ collect_billing_address: true });
    await page.payWith({}, { billing_address: { country: ' gb', postal_code: 'SW1A 1AA ' } });
    expect(acquirer.lastSent()).toMatchObject({ country: 'GB', postalCode: 'SW1A 1AA' });
  });

  it.each([undefined, 'automatic'])(
    'stays pending while replies are lost, and is then found, with one charge (3-D Secure: %s)',
    async (three_d_secure) => {
      const shop = await startAdapter(name);
      const { acquirer, read } = shop;
      const page = await shop.open({ three_d_secure });
      acquirer.behaviour.losesReplies = /confirm|\/payments|^GET/;
      const payment = (await page.payWith()).json();
      shop.vault().advance(10 * MINUTE);
      expect(await read(payment)).toMatchObject({ status: 'pending' });
      expect((await page.payWith()).statusCode).toBe(409);

      acquirer.behaviour.losesReplies = false;
      shop.vault().advance(MINUTE);
      await until(async () => expect(await read(payment)).toMatchObject({ status: 'authorized' }));
      await expectEvents(shop, 'authorized');
      expect(acquirer.money()).toEqual(PAID_ONCE);
    },
  );

  it.each([undefined, 'never'])(
    'declines a card that needs a challenge when 3-D Secure is %s',
    async (three_d_secure) => {
      const { challenged, acquirer } = await startAdapter(name);
      const { payment } = await challenged({ three_d_secure });
      expect(payment).toMatchObject({
        status: 'declined',
        failure: { code: 'authentication_required' },
      });
      expect(payment).not.toHaveProperty('next_action');
      expect(acquirer.money()).toEqual(UNPAID);
    },
  );

  it('reports a frictionless authentication, and challenges any card when told to always', async () => {
    const { open, cards } = await startAdapter(name);
    const pay = async (three_d_secure, number) =>
      (await (await open({ three_d_secure })).payWith({ number })).json();
    expect([
      await pay('automatic', cards.frictionless),
      await pay('automatic', cards.approved),
      await pay('always', cards.approved),
    ]).toMatchObject([
      { status: 'authorized', three_d_secure: { challenged: false, liability_shifted: true } },
      { status: 'authorized', three_d_secure: { challenged: false, liability_shifted: false } },
      { status: 'pending', next_action: { type: 'challenge' } },
    ]);
  });

  it('fails a challenge, passes the next, and saves the card', async () => {
    const shop = await startAdapter(name);
    const return_url = `${SHOP_ORIGIN}/back?cart=1`;
    const { page, payment, answer } = await shop.challenged({ customer_id: 'c1', return_url });
    expect((await page.payWith()).statusCode).toBe(409);
    await shop.returnTo(await answer('fail'));
    expect((await page.read()).payment).toMatchObject({
      id: payment.id,
      status: 'declined',
      failure: { code: 'authentication_failed' },
      next_action: null,
      three_d_secure: { challenged: true, liability_shifted: false },
    });

    const second = (
      await page.payWith({ number: shop.cards.challenged }, { save_card: true })
    ).json();
    const { body } = await shop.returnTo(await answerAt(second.next_action.url, 'approve'));
    expect(body).toContain(`${return_url}&#38;cloister_payment=${second.id}`);
    await expectEvents(shop, 'declined', 'authorized');
    expect(await shop.read(second)).toMatchObject({
      three_d_secure: { challenged: true, liability_shifted: true },
      saved_card_id: expect.any(String),
    });
    expect(shop.acquirer.money()).toEqual(PAID_ONCE);
  });

  it('takes a return that nobody answered for nothing', async () => {
    const shop = await startAdapter(name);
    const { payment } = await shop.challenged();
    await shop.returnTo(`http://vault/checkout/return/${payment.id}?redirect_status=succeeded`);
    expect(await shop.read(payment)).toMatchObject({
      status: 'pending',
      next_action: payment.next_action,
    });
  });

  it.each([
    ['is cancelled', (_shop, page, payment) => cancel(page, payment)],
    ['is left for ten minutes', (shop, page) => (shop.vault().advance(10 * MINUTE), page.read())],
  ])(
    'lets the shopper pay again if a challenge %s, and takes nothing for a late answer',
    async (_how, leave) => {
      const shop = await startAdapter(name);
      const { page, payment, answer } = await shop.challenged();
      await leave(shop, page, payment);
      await expectEvents(shop, 'failed');
      expect((await page.payWith()).json().status).toBe('authorized');

      await shop.returnTo(await answer('approve'));
      expect(await shop.read(payment)).toMatchObject({
        failure: { code: 'authentication_cancelled' },
      });
      await expectEvents(shop, 'failed', 'authorized');
      expect(shop.acquirer.money().taken).toEqual([ORDER.amount]);
    },
  );

  it('keeps an answer that came before the cancel', async () => {
    const shop = await startAdapter(name);
    const { page, payment, answer } = await shop.challenged();
    await answer('approve');
    expect(await cancel(page, payment)).toMatchObject({ status: 'authorized' });
    expect(shop.acquirer.money()).toEqual(PAID_ONCE);
  });

  it('finds an answer that was given while the vault restarted, with no page to ask', async () => {
    const shop = await startAdapter(name);
    const { page, payment, answer } = await shop.challenged();
    await shop.restart();
    expect((await pageOf(shop.vault(), page).read()).payment.next_action).toEqual(
      payment.next_action,
    );
    await answer('approve');
    shop.vault().advance(MINUTE);
    await shop.restart();
    await expectEvents(shop, 'authorized');
    expect(shop.acquirer.money()).toEqual(PAID_ONCE);
  });

  it("pays a unique order once if a second tab pays during the first one's challenge", async () => {
    const shop = await startAdapter(name);
    const { answer } = await shop.challenged({ unique_order: true });
    const other = await shop.open({ unique_order: true });
    expect((await other.payWith()).json().status).toBe('authorized');
    await shop.returnTo(await answer('approve'));
    await expectEvents(shop, 'failed', 'authorized');
    expect(shop.acquirer.money().taken).toEqual([ORDER.amount]);
  });

  it('shows no challenge to a shopper who is back from it, while the processor cannot say more', async () => {
    const shop = await startAdapter(name);
    const { page, payment, answer } = await shop.challenged();
    shop.acquirer.behaviour.refuses = /./;
    await shop.returnTo(await answer('approve'));
    expect(await cancel(page, payment)).toMatchObject({ status: 'pending', next_action: null });
    shop.acquirer.behaviour.refuses = undefined;
    shop.vault().advance(MINUTE);
    await expect.poll(async () => (await page.read()).status).toBe('paid');
  });

  it('takes nothing for a late answer to a challenge that was settled by hand', async () => {
    const shop = await startAdapter(name);
    const { page, payment, answer } = await shop.challenged();
    shop.acquirer.behaviour.refuses = /./;
    shop.vault().advance(6 * MINUTE);
    expect((await shop.settle(payment, 'failed')).statusCode).toBe(409);
    shop.vault().advance(5 * MINUTE);
    await shop.settle(payment, 'failed');
    shop.acquirer.behaviour.refuses = undefined;
    expect((await page.payWith()).json().status).toBe('authorized');
    await shop.returnTo(await answer('approve'));
    expect(shop.acquirer.money().taken).toEqual([ORDER.amount]);
  });
});
