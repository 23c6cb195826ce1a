import { expect, it } from 'vitest';
import { startDestination } from '../../../test/support/destination.js';
import { generateSecret } from '../../webhooks/signature.js';
import { verify } from '../../webhooks/test-support/verify.js';
import { FAILED, UNKNOWN } from './channel.js';
import { CHARGE, lend, replyWith } from './test-support/context.js';
import { createWebhookProcessor } from './webhook.js';

async function start(body: unknown, status = 200) {
  const { url, received } = await startDestination(replyWith(status, body));
  const [secret, context] = [generateSecret(), lend()];
  return {
    ...createWebhookProcessor({ url, secret }, context),
    ids: () => received.map(({ headers }) => headers['webhook-id']),
    messages: () => received.map((request) => verify(secret, request, context.now())),
  };
}

it('sends a signed charge with the intent, and nothing of the card', async () => {
  const { charge, messages, ids } = await start({ status: 'unknown' });
  await charge({ ...CHARGE, tokenIntentId: 'intent', customerId: 'c1', network: 'visa' });
  expect(ids()).toEqual([CHARGE.paymentId]);
  expect(messages()).toEqual([
    {
      type: 'payment.charge',
      timestamp: '2028-01-01T00:00:00.000Z',
      data: {
        payment_id: CHARGE.paymentId,
        order_id: CHARGE.orderId,
        amount: 4200,
        currency: 'EUR',
        customer_id: 'c1',
        token_intent_id: 'intent',
        network: 'visa',
        initiator: 'customer',
        storage: 'none',
        previous_network_transaction_id: null,
      },
    },
  ]);
});

it('signs each look-up as a new message, and believes "absent" there only', async () => {
  const { charge, lookUp, messages, ids } = await start({ status: 'absent' });
  expect(await charge(CHARGE)).toEqual(UNKNOWN);
  for (let count = 0; count < 2; count++)
    expect(await lookUp(CHARGE)).toEqual({ status: 'absent' });
  expect(new Set(ids()).size).toBe(3);
  expect(messages()[1]).toMatchObject({
    type: 'payment.look_up',
    data: { payment_id: CHARGE.paymentId, order_id: CHARGE.orderId },
  });
});

const AUTHORIZED = { status: 'authorized', reference: '17' };

it.each([
  [
    { ...AUTHORIZED, network_transaction_id: 'n1' },
    { ...AUTHORIZED, networkTransactionId: 'n1' },
  ],
  [{ ...AUTHORIZED, reference: 17, network_transaction_id: null, more: 1 }, AUTHORIZED],
  [`\uFEFF${JSON.stringify(AUTHORIZED)}\r\n`, AUTHORIZED],
  [{ status: 'authorized' }, UNKNOWN],
  [
    { status: 'declined', code: 'authentication_required', reference: 'r' },
    { status: 'declined', code: 'authentication_required', reference: 'r' },
  ],
  [
    { status: 'declined', code: 'Do not honour', message: 'theirs', reference: 'a\0' },
    { status: 'declined', code: 'card_declined' },
  ],
  [{ status: 'failed' }, FAILED],
])('reads %j', async (body, outcome) => {
  const { charge, lookUp } = await start(body);
  expect([await charge(CHARGE), await lookUp(CHARGE)]).toEqual([outcome, outcome]);
});

it('does not take a 4xx for a failure', async () => {
  expect(await (await start({ status: 'failed' }, 400)).charge(CHARGE)).toEqual(UNKNOWN);
});
