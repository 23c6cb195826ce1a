import { FAILED, openChannel } from '../channel.js';
import type { Processor, ProcessorContext } from '../processor.js';
import { amountFor, refuseAmount } from './amount.js';
import { readCharge, readList } from './replies.js';
import { paymentRequestOf, TOKEN_TYPES } from './request.js';

export interface CheckoutComAccount {
  /** Each account has a base URL of its own. */
  url: string;
  secretKey: string;
  channelId: string;
}

/** Charges through Checkout.com's Payments API. */
export function createCheckoutComProcessor(
  account: CheckoutComAccount,
  context: ProcessorContext,
): Processor {
  const authorization = `Bearer ${account.secretKey}`;

  return {
    name: 'checkout.com',
    needsIntent: false,
    takesNetworkTokens: true,
    networkTokenBrands: Object.keys(TOKEN_TYPES),
    refuseAmount,

    async charge(charge) {
      const channel = openChannel(context, charge.paymentId);
      const amount = amountFor(charge.amount, charge.currency);
      if (amount === undefined) {
        channel.warn(`Checkout.com cannot charge this amount in ${charge.currency}.`);
        return FAILED;
      }
      const body = {
        ...paymentRequestOf(charge),
        amount,
        processing_channel_id: account.channelId,
      };
      const request = {
        method: 'POST',
        url: new URL('/payments', account.url),
        headers: {
          authorization,
          'content-type': 'application/json',
          'cko-idempotency-key': charge.paymentId,
        },
        body: Buffer.from(JSON.stringify(body)),
      };
      return channel.charge(request, (reply) => readCharge(reply, channel.warn));
    },

    lookUp({ paymentId }) {
      const url = new URL(`/payments?reference=${encodeURIComponent(paymentId)}`, account.url);
      const request = { method: 'GET', url, headers: { authorization }, body: Buffer.alloc(0) };
      return openChannel(context, paymentId).ask(request, (reply) => readList(reply, paymentId));
    },
  };
}
