import { describe, expect, it } from 'vitest';
import { startDestination } from '../../../../test/support/destination.js';
import { NUMBER } from '../../../../test/support/fixtures.js';
import { FAILED, UNKNOWN } from '../channel.js';
import { ACCOUNT, DECLINED_CARDS, startCheckoutCom } from '../test-support/checkout-com-server.js';
import { CHARGE, lend, replyWith } from '../test-support/context.js';
import { createCheckoutComProcessor } from './checkout-com.js';

const TOKEN = { type: 'network_token', number: NUMBER, expirationMonth: 1, expirationYear: 2031 };
const ID = `pay_${'b'.repeat(26)}`;

async function start(account = {}, starting = startCheckoutCom()) {
  const [server, context] = [await starting, lend()];
  const processor = createCheckoutComProcessor(
    { ...ACCOUNT, url: server.url, ...account },
    context,
  );
  return {
    ...server,
    log: context.log,
    charge: (change = {}, source = {}) =>
      processor.charge({ ...CHARGE, source: { ...CHARGE.source, ...source }, ...change }),
    lookUp: () => processor.lookUp(CHARGE),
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
      reference: CHARGE.paymentId,
      metadata: { order_id: CHARGE.orderId },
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
      },
      {
        source: { token_type: 'mdes' },
        merchant_initiated: true,
        payment_type: 'Unscheduled',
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
    const { charge, behaviour } = await start();
    behaviour.forces3ds = true;
    expect(await charge()).toMatchObject({ status: 'declined', code: 'authentication_required' });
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
    [DECLINED_CARDS['20051'], { status: 'declined', code: 'card_declined' }],
  ])('finds the charge of %s whose reply was lost', async (number, outcome) => {
    const { charge, lookUp, behaviour, payments } = await start();
    expect(await lookUp()).toEqual({ status: 'absent' });
    behaviour.losesReplies = true;
    expect(await charge({}, { number })).toEqual(UNKNOWN);
    behaviour.losesReplies = false;
    expect(await lookUp()).toMatchObject({ ...outcome, reference: payments[0].id });
    expect(payments).toHaveLength(1);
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
