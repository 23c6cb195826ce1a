import type { Actor } from '../../access/index.js';
import type { Charge } from '../processors/processor.js';
import type { Order } from './begin.js';
import type { Card } from './card.js';
import { conclude } from './conclude.js';
import { IN_FLIGHT_MS, requireProcessor, type PaymentContext } from './context.js';
import { journalOf, whilePending } from './journal.js';
import type { Payment } from './ledger.js';
import { initiatorOf } from './present.js';

function cardSource({ data, securityCode }: Card): Charge['source'] {
  return {
    type: 'card',
    number: data.number,
    expirationMonth: data.expiration_month,
    expirationYear: data.expiration_year,
    cvc: securityCode,
    holderName: data.cardholder_name,
  };
}

/** The card's network token where one can be had, and otherwise the card. */
async function sourceFor(context: PaymentContext, actor: Actor, payment: Payment, card: Card) {
  // A network token is the card's brand's, and would take the payment off a domestic network.
  const isDomestic = payment.network !== null && payment.network !== payment.brand;
  const processor = requireProcessor(context);
  const known = { brand: payment.brand ?? '', number: card.data.number };
  if (isDomestic || !processor.takesNetworkTokens || processor.takesTokenOf?.(known) === false)
    return cardSource(card);

  const reference =
    payment.storage === 'stored' ? { tokenId: card.id } : { tokenIntentId: card.id };
  const use = { needsCryptogram: initiatorOf(payment) === 'customer' };
  const credential = await context.network.findCredential(reference, use, actor);
  return credential ? { ...credential, cvc: card.securityCode } : cardSource(card);
}

/**
 * Notes that the charge leaves now. Finding its source may have taken so long that the payment was
 * given up, and then it must not leave at all.
 */
function depart(context: PaymentContext, id: string, { type }: Charge['source']) {
  const in_flight_until = context.now() + IN_FLIGHT_MS;
  return whilePending(context, id, () => ({ credential: type, in_flight_until }));
}

function chargeOf(
  payment: Payment,
  order: Order,
  source: Charge['source'],
  needsIntent: boolean,
): Charge {
  const { return_to: returnUrl } = payment;
  const mode = order.threeDSecure?.mode;
  return {
    paymentId: payment.id,
    orderId: payment.order_id,
    amount: payment.amount,
    currency: payment.currency,
    customerId: payment.customer_id ?? undefined,
    source,
    tokenIntentId: needsIntent ? (payment.token_intent_id ?? undefined) : undefined,
    network: payment.network ?? undefined,
    initiator: initiatorOf(payment),
    storage: payment.storage,
    previousNetworkTransactionId: order.first?.network_transaction_id ?? undefined,
    previousNetworkLinkId: order.first?.network_link_id ?? undefined,
    recurringType: payment.recurring_type ?? undefined,
    threeDSecure: mode && returnUrl ? { mode, returnUrl } : undefined,
    billingAddress: order.billingAddress,
  };
}

async function send(context: PaymentContext, actor: Actor, pending: Payment, order: Order) {
  const processor = requireProcessor(context);
  async function sendAs(source: Charge['source']): Promise<Payment> {
    const payment = await depart(context, pending.id, source);
    if (payment.status !== 'pending') return payment;
    const outcome = await processor.charge(
      chargeOf(payment, order, source, processor.needsIntent),
      journalOf(context, payment.id),
    );
    return 'isTokenRefused' in outcome && source.type === 'network_token'
      ? sendAs(cardSource(order.card))
      : conclude(context, actor, payment, outcome);
  }
  return sendAs(await sourceFor(context, actor, pending, order.card));
}

/**
 * Sends a payment's one charge. Only the request that recorded the payment may call this. It never
 * rejects, as an error would tell the caller that the card was not charged, and it may have been.
 */
export function charge(
  context: PaymentContext,
  actor: Actor,
  pending: Payment,
  order: Order,
): Promise<Payment> {
  return send(context, actor, pending, order).catch((err: unknown) => {
    context.logger.error({ err, payment: pending.id }, 'A payment stays pending after an error');
    return pending;
  });
}
