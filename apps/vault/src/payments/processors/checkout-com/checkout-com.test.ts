import { describe, expect, it } from 'vitest';
import { startDestination } from '../../../../test/support/destination.js';
import { NUMBER } from '../../../../test/support/fixtures.js';
import { MINUTE } from '../../../platform/clock.js';
import { once, ORDER } from '../../checkout/test-support/shop.js';
import { FAILED, UNKNOWN } from '../channel.js';
import { startAdapter, startServer } from '../test-support/adapters.js';
import { ACCOUNT, DECLINED_CARDS } from '../test-support/checkout-com-server.js';
import {
  CHARGE,
  lend,
  replyWith,
  THREE_D_SECURE,
  watchedJournal,
} from '../test-support/context.js';
import { answerAt } from '../test-support/simulation.js';
import { createCheckoutComProcessor } from './checkout-com.js';

const TOKEN = { type: 'network_token', number: NUMBER, expirationMonth: 1, expirationYear: 2031 };
const ID = `pay_${'b'.repeat(26)}`;

async function start(account = {}, starting = startServer('checkout.com')) {
  const [server, context, journal] = [await starting, lend(), watchedJournal()];
  const processor = createCheckoutComProcessor(
    { ...ACCOUNT, url: server.url, ...account },
    context,
  );
  return {
    ...server,
    journal,
    log: context.log,
    charge: (change = {}, source = {}) =>
      processor.charge({ ...CHARGE, source: { ...CHARGE.source, ...source }, ...change }, journal),
    lookUp: (query = {}) => processor.lookUp({ ...CHARGE, ...query }, journal),
  };
}

describe('a charge', () => {
  it('sends the card, and is made once for one payment', async () => {
    const { charge, payments } = await start();
    const outcome = await charge();
    expect(await charge()).toEqual(outcome);

    const [{ id, scheme_id, request }, ...others] = payments;
    expect(outcome).toEqual({
      status: 'authorized',
      reference: id,
      networkTransactionId: scheme_id,
    });
    expect(others).toEqual([]);
    expect(request).toMatchObject({
      source: {
        number: NUMBER,
        expiry_month: 12,
        expiry_year: 2030,
        cvv: '737',
        name: 'Zoë Shopper',
      },
      amount: 4200,
      currency: 'EUR',
      reference: 'BNXTUUT4DVHIVGZALVGD4LY2BE',
      metadata: { order_id: CHARGE.orderId, payment_id: CHARGE.paymentId },
      capture: true,
      merchant_initiated: false,
      payment_type: 'Regular',
    });
  });

  it.each([
    [{ storage: 'none' }, { source: { stored: false, store_for_future_use: false } }],
    [{ storage: 'first' }, { source: { stored: false, store_for_future_use: true } }],
    [{ storage: 'stored' }, { source: { stored: true } }],
    [{ network: 'cartes-bancaires' }, { processing: { preferred_scheme: 'cartes_bancaires' } }],
    [{ network: 'dankort' }, expect.not.objectContaining({ processing: expect.anything() })],
    [{ currency: 'JPY', amount: 501 }, { amount: 501 }],
    [{ currency: 'CLP', amount: 5001 }, { amount: 500_100 }],
    [{ currency: 'KWD', amount: 1250 }, { amount: 1250 }],
    [
      { source: { ...TOKEN, brand: 'visa', cryptogram: 'AgAAAA==', eci: '07' } },
      { source: { token: NUMBER, token_type: 'vts', cryptogram: 'AgAAAA==', eci: '07' } },
    ],
    [
      {
        source: { ...TOKEN, brand: 'mastercard' },
        initiator: 'merchant',
        storage: 'stored',
        previousNetworkTransactionId: 'MCC123',
        previousNetworkLinkId: 'link',
        recurringType: 'instalment',
      },
      {
        source: { token_type: 'mdes' },
        merchant_initiated: true,
        payment_type: 'Installment',
        processing: { scheme_transaction_link_id: 'link' },
        previous_payment_id: 'MCC123',
      },
    ],
  ])('says %j in its terms', async (change, request) => {
    const { charge, payments } = await start();
    expect(await charge(change)).toMatchObject({ status: 'authorized' });
    expect(payments).toMatchObject([{ request }]);
  });

  it.each([
    ['KWD', 1251],
    ['USD', 1_000_000_000],
    ['CLP', 10_000_000],
    ['CLF', 10_000],
    ['USD', 0],
  ])('fails unsent, and does not round, for %s %i', async (currency, amount) => {
    const { charge, received, log } = await start();
    expect(await charge({ currency, amount })).toEqual(FAILED);
    expect(received).toEqual([]);
    expect(log.join()).toContain(`cannot charge this amount in ${currency}`);
  });

  it.each([
    [{ number: DECLINED_CARDS['20051'] }, 'insufficient_funds'],
    [{ number: DECLINED_CARDS['20059'] }, 'card_declined'],
    [{ number: DECLINED_CARDS['20154'] }, 'authentication_required'],
    [{ number: DECLINED_CARDS['200N7'] }, 'incorrect_cvc'],
    [{ number: DECLINED_CARDS['30015'] }, 'invalid_card'],
    [{ expirationYear: 2020 }, 'expired_card'],
  ])('is declined for %j with %s', async (source, code) => {
    const { charge, payments } = await start();
    expect(await charge({}, source)).toMatchObject({ status: 'declined', code });
    expect(payments.map(({ status }) => status)).not.toContain('Pending');
  });

  it('is declined when a risk rule redirects to 3-D Secure', async () => {
    const { open, acquirer } = await startAdapter('checkout.com');
    acquirer.behaviour.forces3ds = true;
    expect((await (await open()).payWith()).json().failure.code).toBe('authentication_required');
  });

  it.each([
    [{ secretKey: 'sk_wrong' }, 'CLOISTER_PROCESSOR_SECRET'],
    [{ channelId: `pc_${'z'.repeat(26)}` }, 'channel'],
  ])('fails with %j, and tells the operator', async (account, hint) => {
    const { charge, log } = await start(account);
    expect(await charge()).toEqual(FAILED);
    expect(log.join()).toContain(hint);
  });

  it.each([
    [429, {}, FAILED],
    [429, { error_codes: ['duplicate_request'] }, UNKNOWN],
    [409, {}, UNKNOWN],
    [202, { id: ID, status: 'Pending', _links: { self: {} } }, UNKNOWN],
    [201, { id: ID, status: 'Retry Scheduled', approved: false }, UNKNOWN],
    [
      201,
      { id: ID, status: 'Authorized', approved: true, scheme_id: null },
      { status: 'authorized' },
    ],
  ])('reads %i %j', async (status, body, outcome) => {
    const { charge } = await start({}, startDestination(replyWith(status, body)));
    expect(await charge()).toMatchObject(outcome);
  });
});

describe('a look-up', () => {
  it.each([
    [NUMBER, { status: 'authorized', networkTransactionId: expect.any(String) }],
    [DECLINED_CARDS['20051'], { status: 'declined', code: 'insufficient_funds' }],
  ])('finds the charge of %s whose reply was lost', async (number, outcome) => {
    const { charge, lookUp, behaviour, payments } = await start();
    behaviour.losesReplies = true;
    expect(await charge({}, { number })).toEqual(UNKNOWN);
    behaviour.losesReplies = false;
    expect(await lookUp()).toMatchObject({ ...outcome, reference: payments[0].id });
    expect(payments).toHaveLength(1);
  });

  it('takes an empty list for no proof, unless the money would only be held', async () => {
    const { charge, lookUp, behaviour } = await start();
    behaviour.lags = true;
    await charge();
    expect(await lookUp({ isOverdue: true })).toEqual(UNKNOWN);
    expect(await lookUp({ hasThreeDSecure: true })).toEqual({ status: 'absent' });
  });

  it('finds a payment of 0.1.0, whose reference is its UUID', async () => {
    const { lookUp, payments } = await start();
    payments.push({ id: ID, reference: CHARGE.paymentId, status: 'Captured', approved: true });
    expect(await lookUp()).toMatchObject({ status: 'authorized', reference: ID });
  });

  it('captures nothing that the vault has given up meanwhile', async () => {
    const { charge, lookUp, journal, cards, money } = await start();
    const { url } = await charge({ threeDSecure: THREE_D_SECURE }, { number: cards.challenged });
    await answerAt(url, 'approve');
    journal.commit.mockResolvedValue(false);
    expect([await lookUp({ hasThreeDSecure: true }), money().taken]).toEqual([UNKNOWN, []]);
  });

  const listing = (payment) => ({
    total_count: 1,
    data: [{ id: ID, reference: CHARGE.paymentId, ...payment }],
  });

  it.each([
    [200, listing({ status: 'Expired' }), { ...FAILED, reference: ID }],
    [200, listing({ status: 'Pending' }), UNKNOWN],
    [200, listing({ status: 'Captured', approved: true, reference: 'another' }), UNKNOWN],
    [200, { data: [] }, UNKNOWN],
    [401, {}, UNKNOWN],
    [404, { total_count: 0 }, UNKNOWN],
  ])('reads %i %j', async (status, body, finding) => {
    const { lookUp } = await start({}, startDestination(replyWith(status, body)));
    expect(await lookUp()).toEqual(finding);
  });
});

describe('in a vault', () => {
  const TOKENS = { networkTokens: { name: 'sandbox' } };
  const VISA = { number: '4242424242424242' };

  it("gets a Visa card's network token, and an Amex card itself", async () => {
    const { open, read, backend, acquirer } = await startAdapter('checkout.com', TOKENS);
    const paid = await (await open({ customer_id: 'c1' })).payWith(VISA, { save_card: true });
    const { saved_card_id } = await read(paid.json());
    await backend().post('/payments', { ...ORDER, saved_card_id }, once());
    await (await open()).payWith({ number: '370000000000002', cvc: '1234' });

    const [first, renewal, amex] = acquirer.payments;
    expect(first.request.source).toMatchObject({
      token_type: 'vts',
      cryptogram: expect.any(String),
    });
    expect(renewal.request).toMatchObject({
      source: { token_type: 'vts' },
      payment_type: 'Unscheduled',
      previous_payment_id: first.scheme_id,
    });
    expect(renewal.request.source.cryptogram).toBeUndefined();
    expect(amex.request.source).toMatchObject({ type: 'card', number: '370000000000002' });
  });

  it('gets the card after it has turned the network token away', async () => {
    const { open, read, acquirer } = await startAdapter('checkout.com', TOKENS);
    acquirer.behaviour.refusesTokens = true;
    const paid = await read((await (await open()).payWith(VISA)).json());
    expect(paid).toMatchObject({ status: 'authorized', credential: 'card' });
    expect([acquirer.received.length, acquirer.money().taken]).toEqual([2, [ORDER.amount]]);
  });

  it.each([
    ['as the shopper returns', (shop, address) => shop.returnTo(address)],
    ['in a sweep', (shop) => (shop.vault().advance(MINUTE), shop.restart())],
  ])('voids what a late answer has put on hold, %s', async (_when, notice) => {
    const shop = await startAdapter('checkout.com');
    const { page, payment, answer } = await shop.challenged();
    await page.client.post(`/checkout/client/payments/${payment.id}/cancel`);
    await notice(shop, await answer('approve'));
    await expect.poll(() => shop.acquirer.payments[0].status, { timeout: 10_000 }).toBe('Voided');
  });

  it('gives up no payment whose capture may have gone through', async () => {
    const shop = await startAdapter('checkout.com');
    const { page, payment, answer } = await shop.challenged();
    shop.acquirer.behaviour.losesReplies = /captures/;
    await shop.returnTo(await answer('approve'));
    shop.acquirer.behaviour.losesReplies = true;
    shop.vault().advance(20 * MINUTE);
    await page.client.post(`/checkout/client/payments/${payment.id}/cancel`);
    expect((await page.read()).status).toBe('pending');
    shop.acquirer.behaviour.losesReplies = false;
    shop.vault().advance(MINUTE);
    await expect.poll(async () => (await page.read()).status).toBe('paid');
  });

  it('captures a payment that was settled by hand while captures were refused', async () => {
    const shop = await startAdapter('checkout.com');
    const { payment, answer } = await shop.challenged();
    shop.acquirer.behaviour.refuses = /captures/;
    const address = await answer('approve');
    await shop.returnTo(address);
    expect(shop.vault().log.join()).toContain('must be able to capture');
    shop.acquirer.behaviour.refuses = undefined;
    await shop.settle(payment, 'authorized');
    await shop.returnTo(address);
    await expect.poll(shop.acquirer.money).toEqual({ taken: [ORDER.amount], held: [] });
  });

  it.each([
    ['failed', 'Captured', 'Refund it'],
    ['authorized', 'Voided', 'Capture it there'],
  ])('logs an error if a payment that is %s here is %s there', async (here, status, advice) => {
    const shop = await startAdapter('checkout.com');
    const { payment, answer } = await shop.challenged();
    shop.acquirer.behaviour.refuses = /./;
    const address = await answer('approve');
    shop.vault().advance(11 * MINUTE);
    await shop.settle(payment, here);
    shop.acquirer.payments[0].status = status;
    shop.acquirer.behaviour.refuses = undefined;
    await shop.returnTo(address);
    await expect.poll(() => shop.vault().log.join()).toContain(advice);
  });
});
