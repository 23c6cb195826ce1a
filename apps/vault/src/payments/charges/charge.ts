import type { Actor } from '../../access/index.js';
import type { Charge } from '../processors/processor.js';
import type { Order } from './begin.js';
import type { Card } from './card.js';
import { IN_FLIGHT_MS, requireProcessor, type PaymentContext } from './context.js';
import type { Payment } from './ledger.js';
import { initiatorOf } from './present.js';
import { settleAs } from './settle.js';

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
  const { takesNetworkTokens, networkTokenBrands } = requireProcessor(context);
  const takesBrand = networkTokenBrands?.includes(payment.brand ?? '') ?? true;
  if (isDomestic || !takesNetworkTokens || !takesBrand) return cardSource(card);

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
  const { database, ledger, now } = context;
  return database.write(async (tx) => {
    const payment = await ledger.hold(tx, id);
    if (payment.status !== 'pending') return payment;
    const departed = { ...payment, credential: type, in_flight_until: now() + IN_FLIGHT_MS };
    await ledger.update(tx, departed);
    return departed;
  });
}

async function send(context: PaymentContext, actor: Actor, pending: Payment, order: Order) {
  const processor = requireProcessor(context);
  const source = await sourceFor(context, actor, pending, order.card);
  const payment = await depart(context, pending.id, source);
  if (payment.status !== 'pending') return payment;

  const outcome = await processor.charge({
    paymentId: payment.id,
    orderId: payment.order_id,
    amount: payment.amount,
    currency: payment.currency,
    customerId: payment.customer_id ?? undefined,
    source,
    tokenIntentId: processor.needsIntent ? (payment.token_intent_id ?? undefined) : undefined,
    network: payment.network ?? undefined,
    initiator: initiatorOf(payment),
    storage: payment.storage,
    previousNetworkTransactionId: order.previousNetworkTransactionId,
  });
  if (outcome.status === 'unknown') return payment;

  const settled = await settleAs(context, actor, payment.id, () => outcome);
  if (outcome.status === 'authorized' && settled.status !== 'authorized') {
    const details = { payment: payment.id, reference: outcome.reference };
    context.logger.error(details, 'The processor authorized a payment that it had denied. Void it');
  }
  return settled;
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
