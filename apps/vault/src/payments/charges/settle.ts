import type { Actor } from '../../access/index.js';
import type { Transaction } from '../../platform/index.js';
import type { Outcome } from '../processors/processor.js';
import type { PaymentContext } from './context.js';
import type { Payment } from './ledger.js';
import { presentPayment } from './present.js';

export type FinalOutcome = Exclude<Outcome, { status: 'unknown' }>;

/** Deletes the payment's intent, and so its code. Gives the saved card, if it is now one. */
async function releaseIntent(
  { intentStore, savedCards, audit }: PaymentContext,
  tx: Transaction,
  actor: Actor,
  payment: Payment,
): Promise<string | undefined> {
  const { token_intent_id: id, customer_id, storage, status } = payment;
  const intent = id === null ? undefined : await intentStore.find(tx, id);
  if (!intent) return undefined;
  await intentStore.delete(tx, intent);
  await audit.record(tx, actor, {
    entityType: 'token_intent',
    entityId: intent.id,
    operation: 'delete',
  });
  if (status !== 'authorized' || storage !== 'first' || customer_id === null) return undefined;
  return savedCards.save(tx, actor, intent, { ...payment, customer_id });
}

/**
 * The one way out of `pending`, with all that follows from it in the same transaction. `payment`
 * must be held. One that is already settled stays as it is.
 */
export async function settle(
  context: PaymentContext,
  tx: Transaction,
  actor: Actor,
  payment: Payment,
  outcome: FinalOutcome,
): Promise<Payment> {
  if (payment.status !== 'pending') return payment;
  const { status } = outcome;
  const decided: Payment = {
    ...payment,
    status,
    processor_reference: outcome.reference ?? null,
    settled_at: context.now(),
    ...(outcome.status === 'authorized'
      ? { network_transaction_id: outcome.networkTransactionId ?? null }
      : { failure_code: outcome.code }),
  };
  const saved_card_id = (await releaseIntent(context, tx, actor, decided)) ?? payment.saved_card_id;
  const settled = { ...decided, saved_card_id, token_intent_id: null };

  await context.ledger.update(tx, settled);
  await context.audit.record(tx, actor, {
    entityType: 'payment',
    entityId: payment.id,
    operation: 'update',
    message: status,
  });
  await context.webhooks.enqueue(tx, { type: `payment.${status}`, data: presentPayment(settled) });
  return settled;
}
