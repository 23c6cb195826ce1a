import type { Actor } from '../audit/audit.js';
import type { Charge, Outcome } from '../processors/processor.js';
import type { Order } from './begin.js';
import type { Card } from './card.js';
import { IN_FLIGHT_MS, requireProcessor, type PaymentContext } from './context.js';
import type { Payment } from './ledger.js';
import { initiatorOf } from './present.js';
import { settle } from './settle.js';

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
  const credential = await context.findCredential?.(reference, use, actor).catch((err: unknown) => {
    context.logger.error({ err, payment: payment.id }, 'Finding a network token failed');
  });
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

/** Sends a payment's one charge. Only the request that recorded the payment may call this. */
export async function charge(
  context: PaymentContext,
  actor: Actor,
  pending: Payment,
  { card, previousNetworkTransactionId }: Order,
): Promise<Payment> {
  const processor = requireProcessor(context);
  const source = await sourceFor(context, actor, pending, card);
  const payment = await depart(context, pending.id, source);
  if (payment.status !== 'pending') return payment;

  const outcome = await processor
    .charge({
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
      previousNetworkTransactionId,
    })
    .catch((err: unknown): Outcome => {
      context.logger.error({ err, payment: payment.id }, 'A charge ended in an error');
      return { status: 'unknown' };
    });
  if (outcome.status === 'unknown') return payment;

  const settled = await context.database.write(async (tx) =>
    settle(context, tx, actor, await context.ledger.hold(tx, payment.id), outcome),
  );
  if (outcome.status === 'authorized' && settled.status !== 'authorized') {
    const details = { payment: payment.id, reference: outcome.reference };
    context.logger.error(details, 'The processor authorized a payment that it had denied. Void it');
  }
  return settled;
}
