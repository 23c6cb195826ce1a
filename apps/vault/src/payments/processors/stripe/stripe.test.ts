import Stripe from 'stripe';
import { describe, expect, it, vi } from 'vitest';
import { startDestination } from '../../../../test/support/destination.js';
import { FAILED, UNKNOWN } from '../channel.js';
import { startServer } from '../test-support/adapters.js';
import {
  CHARGE,
  lend,
  replyWith,
  THREE_D_SECURE,
  watchedJournal,
} from '../test-support/context.js';
import { answerAt } from '../test-support/simulation.js';
import { SECRET_KEY } from '../test-support/stripe-server.js';
import { createStripeProcessor, STRIPE_VERSION } from './stripe.js';

async function start(account = {}, starting = startServer('stripe')) {
  const [server, context, journal] = [await starting, lend(), watchedJournal()];
  const processor = createStripeProcessor(
    { secretKey: SECRET_KEY, url: server.url, ...account },
    context,
  );
  return {
    ...server,
    journal,
    log: context.log,
    charge: (change = {}, source = {}) =>
      processor.charge({ ...CHARGE, source: { ...CHARGE.source, ...source }, ...change }, journal),
    lookUp: (query = {}) =>
      processor.lookUp({ ...CHARGE, reference: server.intents?.[0]?.id, ...query }),
  };
}

describe("the local server, to Stripe's own package", () => {
  async function connect(key = SECRET_KEY) {
    const server = await startServer('stripe');
    const { hostname: host, port } = new URL(server.url);
    const stripe = new Stripe(key, {
      host,
      port,
      protocol: 'http',
      maxNetworkRetries: 0,
      telemetry: false,
    });
    async function prepare(number: string) {
      const card = { number, exp_month: 12, exp_year: 2030, cvc: '737' };
      const billing_details = { name: 'Zoë Shopper' };
      const method = await stripe.paymentMethods.create({ type: 'card', card, billing_details });
      return stripe.paymentIntents.create({
        amount: 4200,
        currency: 'eur',
        payment_method: method.id,
        allowed_payment_method_types: ['card'],
        capture_method: 'automatic',
        metadata: { payment_id: CHARGE.paymentId, order_id: CHARGE.orderId },
        payment_method_options: { card: { request_three_d_secure: 'automatic' } },
      });
    }
    return { ...server, stripe, prepare };
  }

  it('runs a challenge, and is sent the same forms and version as by the adapter', async () => {
    const { stripe, prepare, cards, received } = await connect();
    const { id } = await prepare(cards.challenged);
    const expand = ['latest_charge'];
    const waiting = await stripe.paymentIntents.confirm(id, {
      expand,
      return_url: THREE_D_SECURE.returnUrl,
    });
    await answerAt(waiting.next_action.redirect_to_url.url, 'approve');
    expect(await stripe.paymentIntents.retrieve(id, { expand })).toMatchObject({
      status: 'succeeded',
      latest_charge: {
        payment_method_details: { card: { three_d_secure: { result: 'authenticated' } } },
      },
    });

    const ours = await start();
    await ours.charge({ threeDSecure: THREE_D_SECURE }, { number: cards.challenged });
    await ours.lookUp();
    const withoutIds = (text: string) => decodeURI(text).replace(/p[im]_\w{24}/, 'id');
    const wireOf = ({ line, body }) => [
      withoutIds(line),
      [...new URLSearchParams(body)].map(String).map(withoutIds).sort(),
    ];
    expect(ours.received.map(wireOf)).toEqual(received.map(wireOf));
    expect(received[0].headers['stripe-version']).toBe(STRIPE_VERSION);
  });

  it('gives errors that the package knows', async () => {
    const { stripe, prepare, cards } = await connect();
    const { id } = await prepare(cards.stolen);
    const intents = stripe.paymentIntents;
    const failureOf = (call) => call.catch((error) => error);
    const key = { idempotencyKey: 'once' };
    expect([
      await failureOf(intents.confirm(id, {}, key)),
      await failureOf(intents.confirm(id, { off_session: true }, key)),
      await failureOf(intents.confirm(id, { payment_method_types: ['card'] })),
      await intents.cancel(id),
      await failureOf(intents.cancel(id)),
      await failureOf((await connect('sk_test_wrong')).prepare(cards.approved)),
    ]).toMatchObject([
      { type: 'StripeCardError', decline_code: 'stolen_card', payment_intent: { id } },
      { rawType: 'idempotency_error' },
      { type: 'StripeInvalidRequestError', code: 'parameter_unknown' },
      { status: 'canceled' },
      { code: 'payment_intent_unexpected_state' },
      { type: 'StripeAuthenticationError' },
    ]);
  });
});

describe('a charge', () => {
  it("confirms only once the intent's id is on disk, and is made once for one payment", async () => {
    const { charge, intents, journal } = await start();
    journal.remember.mockResolvedValueOnce(false);
    expect(await charge()).toEqual(FAILED);
    expect(intents).toMatchObject([{ status: 'requires_confirmation' }]);
    expect(journal.remember.mock.calls).toEqual([[intents[0].id]]);
    expect(await charge()).toEqual(await charge());
    expect(intents).toMatchObject([{ status: 'succeeded' }]);
  });

  it.each([
    [{ storage: 'first' }, { setup_future_usage: 'off_session' }],
    [
      { network: 'cartes-bancaires' },
      { 'payment_method_options[card][network]': 'cartes_bancaires' },
    ],
    [{ currency: 'JPY', amount: 501 }, { amount: 501 }],
    [{ currency: 'ISK', amount: 501 }, { amount: 50_100 }],
    [{ currency: 'MGA', amount: 50_100 }, { amount: 501 }],
  ])('says %j in its terms', async (change, request) => {
    const { charge, intents } = await start();
    expect(await charge(change)).toMatchObject({ status: 'authorized' });
    expect(intents).toMatchObject([{ request }]);
  });

  it.each([
    ['MGA', 50_150],
    ['KWD', 1251],
    ['USD', 100_000_000],
  ])('fails unsent, and does not round, for %s %i', async (currency, amount) => {
    const { charge, received } = await start();
    expect([await charge({ currency, amount }), received]).toEqual([FAILED, []]);
  });

  it.each([
    [{ number: '4000000000000127' }, 'incorrect_cvc'],
    [{ expirationYear: 2020 }, 'invalid_card'],
  ])('is declined for %j with %s', async (source, code) => {
    expect(await (await start()).charge({}, source)).toMatchObject({ status: 'declined', code });
  });

  it('fails with a wrong key, and tells the operator', async () => {
    const { charge, log } = await start({ secretKey: 'sk_wrong' });
    expect(await charge()).toEqual(FAILED);
    expect(log.join()).toContain('CLOISTER_PROCESSOR_SECRET');
  });

  it.each([/payment_methods/, /payment_intents$/])(
    'fails if the reply to %s is lost',
    async (lost) => {
      const { charge, behaviour, money } = await start();
      behaviour.losesReplies = lost;
      expect([await charge(), money().taken]).toEqual([FAILED, []]);
    },
  );

  const intent = (status: string) => ({ id: 'pi_1', status });
  const outOfTurn = { code: 'payment_intent_unexpected_state' };

  it.each([
    [500, {}, UNKNOWN],
    [409, {}, UNKNOWN],
    [429, { error: { code: 'lock_timeout' } }, UNKNOWN],
    [429, { error: { code: 'rate_limit' } }, FAILED],
    [200, intent('processing'), UNKNOWN],
    [200, intent('requires_capture'), { status: 'authorized' }],
    [400, { error: outOfTurn }, UNKNOWN],
    [
      400,
      { error: { ...outOfTurn, payment_intent: intent('succeeded') } },
      { status: 'authorized' },
    ],
  ])('reads a confirmation of %i %j', async (status, body, outcome) => {
    const answer = vi
      .fn(replyWith(status, body))
      .mockImplementationOnce(replyWith(200, { id: 'pm_1' }))
      .mockImplementationOnce(replyWith(200, intent('requires_confirmation')));
    expect(await (await start({}, startDestination(answer))).charge()).toMatchObject(outcome);
  });
});

describe('a look-up', () => {
  it('cancels an intent that was never confirmed, once no confirmation can be on its way', async () => {
    const { charge, lookUp, intents, journal } = await start();
    expect(await lookUp()).toEqual({ status: 'absent' });
    journal.remember.mockResolvedValueOnce(false);
    await charge();
    expect(await lookUp()).toEqual(UNKNOWN);
    expect(await lookUp({ isOverdue: true })).toMatchObject(FAILED);
    expect(intents).toMatchObject([{ status: 'canceled' }]);
  });

  it('cancels an intent whose challenge failed, as the shopper has seen its secret', async () => {
    const { charge, lookUp, intents, cards } = await start();
    const { url } = await charge({ threeDSecure: THREE_D_SECURE }, { number: cards.challenged });
    await answerAt(url, 'fail');
    expect(await lookUp({ hasThreeDSecure: true })).toMatchObject({
      code: 'authentication_failed',
    });
    expect(intents).toMatchObject([{ status: 'canceled' }]);
  });
});
