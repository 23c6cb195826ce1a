import type { OutboundRequest } from '../../../platform/index.js';
import { CANCELLED, FAILED, openChannel, UNKNOWN, type Channel } from '../channel.js';
import type { Journal, Outcome, Processor, ProcessorContext, Query } from '../processor.js';
import {
  outcomeOf,
  readCharge,
  readList,
  readPayment,
  readResponseCode,
  type Payment,
} from './replies.js';
import { amountFor, paymentRequestOf, referenceOf, refuseAmount, TOKEN_TYPES } from './request.js';

export interface CheckoutComAccount {
  /** Each account has a base URL of its own. */
  url: string;
  secretKey: string;
  channelId: string;
}

/** The list that is searched by reference lags, so that it has no such payment proves nothing. */
const UNLISTED = { status: 'unlisted' } as const;

/** Charges through Checkout.com's Payments API. */
export function createCheckoutComProcessor(
  account: CheckoutComAccount,
  context: ProcessorContext,
): Processor {
  const authorization = `Bearer ${account.secretKey}`;

  const get = (path: string): OutboundRequest => ({
    method: 'GET',
    url: new URL(path, account.url),
    headers: { authorization },
    body: Buffer.alloc(0),
  });

  const post = (path: string, idempotencyKey: string, body: object): OutboundRequest => ({
    method: 'POST',
    url: new URL(path, account.url),
    headers: {
      authorization,
      'content-type': 'application/json',
      'cko-idempotency-key': idempotencyKey,
    },
    body: Buffer.from(JSON.stringify(body)),
  });

  /** Captures or voids a payment that is only held, and says whether that was accepted. */
  async function act(channel: Channel, { id }: Payment, action: 'captures' | 'voids') {
    const request = post(`/payments/${id}/${action}`, `${id}-${action}`, {});
    const answer = await channel.ask(request, ({ status }) => status);
    if (typeof answer === 'number' && answer !== 202)
      channel.warn(
        `Checkout.com answered ${answer} at /${action}. CLOISTER_PROCESSOR_SECRET must be able to capture and void.`,
      );
    return answer === 202;
  }

  async function find(channel: Channel, { paymentId, reference: id }: Query) {
    if (id) return channel.ask(get(`/payments/${encodeURIComponent(id)}`), readPayment);
    // Payments of 0.1.0 have the id itself as their reference.
    for (const reference of [referenceOf(paymentId), paymentId]) {
      const request = get(`/payments?reference=${reference}`);
      const listed = await channel.ask(request, (reply) => readList(reply, reference));
      if (!Array.isArray(listed)) return listed;
      if (listed[0]) return listed[0];
    }
    return UNLISTED;
  }

  async function conclude(
    channel: Channel,
    payment: Payment,
    isHeld: boolean,
    journal: Journal,
  ): Promise<Outcome> {
    const outcome = outcomeOf(payment, isHeld);
    const awaitsCapture = isHeld && payment.status === 'Authorized';
    if (outcome.status === 'unknown' || awaitsCapture) await journal.remember(payment.id);
    if (!awaitsCapture || outcome.status !== 'authorized') return outcome;
    return (await journal.commit()) && (await act(channel, payment, 'captures'))
      ? outcome
      : UNKNOWN;
  }

  return {
    name: 'checkout.com',
    needsIntent: false,
    takesNetworkTokens: true,
    takesTokenOf: ({ brand }) => Object.hasOwn(TOKEN_TYPES, brand),
    refuseAmount,

    async charge(charge, journal) {
      const { paymentId, source, threeDSecure } = charge;
      const channel = openChannel(context, paymentId);
      const amount = amountFor(charge, channel.warn);
      if (amount === undefined) return FAILED;
      const body = {
        ...paymentRequestOf(charge),
        amount,
        processing_channel_id: account.channelId,
      };
      // The card may follow a token that was turned away, and is another request.
      const isToken = source.type === 'network_token';
      const answer = await channel.charge(
        post('/payments', isToken ? `${paymentId}-token` : paymentId, body),
        (reply) => readCharge(reply, { isToken, warn: channel.warn }),
      );
      return 'id' in answer
        ? conclude(channel, answer, threeDSecure !== undefined, journal)
        : answer;
    },

    async lookUp(query, journal) {
      const channel = openChannel(context, query.paymentId);
      const payment = await find(channel, query);
      // One that would only be held can be given up, whether or not it is there.
      if (!('id' in payment))
        return payment === UNLISTED && query.hasThreeDSecure ? { status: 'absent' } : UNKNOWN;
      if (payment.status === 'Declined' && payment.response_code === undefined) {
        const code = await channel.ask(get(`/payments/${payment.id}/actions`), readResponseCode);
        if (typeof code === 'string') payment.response_code = code;
      }
      return conclude(channel, payment, query.hasThreeDSecure, journal);
    },

    cancel: ({ reference }) => Promise.resolve({ ...CANCELLED, reference, isGivenUp: true }),

    async reconcile(query, isPaid) {
      const channel = openChannel(context, query.paymentId);
      const payment = await find(channel, query);
      if (!('id' in payment)) return UNKNOWN;
      if (payment.status !== 'Authorized') return outcomeOf(payment, true);
      // Each is only accepted here. A later look shows whether it was done.
      await act(channel, payment, isPaid ? 'captures' : 'voids');
      return UNKNOWN;
    },
  };
}
