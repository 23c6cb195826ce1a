import type { OutboundRequest } from '../../../platform/index.js';
import { FAILED, openChannel, UNKNOWN, type Channel, type Reply } from '../channel.js';
import type { Charge, Outcome, Processor, ProcessorContext } from '../processor.js';
import { outcomeOf, readIntent, readMethod, readRefusal } from './replies.js';
import {
  amountFor,
  confirmationOf,
  intentOf,
  paymentMethodOf,
  refuseAmount,
  WITH_CHARGE,
  type Form,
} from './requests.js';

export const STRIPE_URL = 'https://api.stripe.com';

/** The version whose names the requests use. Without it, each account has a default of its own. */
export const STRIPE_VERSION = '2026-12-16.endive';

export interface StripeAccount {
  url: string;
  secretKey: string;
}

function encode(form: Form): string {
  const fields = Object.entries(form).filter(([, value]) => value !== undefined);
  return new URLSearchParams(fields.map(([name, value]) => [name, String(value)])).toString();
}

/** Charges through Stripe's PaymentIntents. */
export function createStripeProcessor(
  account: StripeAccount,
  context: ProcessorContext,
): Processor {
  const headers = {
    authorization: `Bearer ${account.secretKey}`,
    'stripe-version': STRIPE_VERSION,
  };
  const pathOf = (id: string) => `/v1/payment_intents/${encodeURIComponent(id)}`;

  const post = (path: string, form: Form, idempotencyKey?: string): OutboundRequest => ({
    method: 'POST',
    url: new URL(path, account.url),
    headers: {
      ...headers,
      'content-type': 'application/x-www-form-urlencoded',
      ...(idempotencyKey && { 'idempotency-key': idempotencyKey }),
    },
    body: Buffer.from(encode(form)),
  });

  function retrieve(channel: Channel, id: string) {
    const url = new URL(`${pathOf(id)}?${encode(WITH_CHARGE)}`, account.url);
    return channel.ask({ method: 'GET', url, headers, body: Buffer.alloc(0) }, readIntent);
  }

  /** It has no idempotency key, which would replay a failure for a day. To cancel twice is harmless. */
  async function cancel(channel: Channel, id: string): Promise<Outcome> {
    const request = post(`${pathOf(id)}/cancel`, { cancellation_reason: 'abandoned' });
    const cancelled = await channel.ask(request, readIntent);
    // Stripe refuses if the payment has gone through meanwhile.
    const intent = 'id' in cancelled ? cancelled : await retrieve(channel, id);
    return 'id' in intent ? outcomeOf(intent) : UNKNOWN;
  }

  /** Makes the intent, and gives its id. No money can move yet, so whatever is unclear is a failure. */
  async function prepare(
    channel: Channel,
    charge: Charge,
    amount: number,
  ): Promise<string | Outcome> {
    async function create(
      resource: string,
      form: Form,
      read: (reply: Reply) => { id: string } | undefined,
    ) {
      const request = post(`/v1/${resource}`, form, `${charge.paymentId}-${resource}`);
      const made = await channel.charge(
        request,
        (reply) => read(reply)?.id ?? readRefusal(reply, channel.warn),
      );
      return made === UNKNOWN ? FAILED : made;
    }
    const method = await create('payment_methods', paymentMethodOf(charge), readMethod);
    if (typeof method !== 'string') return method;
    return create(
      'payment_intents',
      { ...intentOf(charge), amount, payment_method: method },
      readIntent,
    );
  }

  return {
    name: 'stripe',
    needsIntent: false,
    takesNetworkTokens: false,
    refuseAmount,

    async charge(charge, journal) {
      const channel = openChannel(context, charge.paymentId);
      const amount = amountFor(charge, channel.warn);
      if (amount === undefined) return FAILED;
      const id = await prepare(channel, charge, amount);
      if (typeof id !== 'string') return id;
      // Stripe's search can lag by an hour, so an intent is confirmed only once its id is on disk.
      if (!(await journal.remember(id))) return FAILED;
      const request = post(
        `${pathOf(id)}/confirm`,
        confirmationOf(charge),
        `${charge.paymentId}-confirm`,
      );
      return channel.charge(request, (reply) => {
        const intent = readIntent(reply);
        return intent ? outcomeOf(intent) : readRefusal(reply, channel.warn);
      });
    },

    async lookUp({ paymentId, reference, hasThreeDSecure, isOverdue }) {
      if (!reference) return { status: 'absent' };
      const channel = openChannel(context, paymentId);
      const intent = await retrieve(channel, reference);
      if (!('id' in intent)) return UNKNOWN;
      if (intent.status === 'requires_confirmation' && isOverdue) {
        const outcome = await cancel(channel, reference);
        return outcome.status === 'failed' ? { ...FAILED, reference } : outcome;
      }
      const outcome = outcomeOf(intent);
      if (outcome.status !== 'declined' || !hasThreeDSecure) return outcome;
      // A challenge shows the shopper the intent's secret, with which a declined one can be paid anew.
      const closed = await cancel(channel, reference);
      return closed.status === 'authorized'
        ? closed
        : { ...outcome, isStillOpen: closed.status !== 'failed' };
    },

    cancel: ({ paymentId, reference }) =>
      reference ? cancel(openChannel(context, paymentId), reference) : Promise.resolve(UNKNOWN),
  };
}
