import { randomUUID } from 'node:crypto';
import type { Actor } from '../../access/index.js';
import { HOUR, type Transaction } from '../../platform/index.js';
import { createEvaluator, newDraft, wholeData } from '../../tokens/index.js';
import { describeCard, type Card } from './card.js';
import { IN_FLIGHT_MS, requireProcessor, type PaymentContext } from './context.js';
import type { Payment } from './ledger.js';

/** By then, a charge that went well has been answered. */
const FIRST_SWEEP_MS = 30_000;

type Owners = 'application_id' | 'session_id' | 'customer_id';

/** A payment that its caller may make, with the card that is to be charged. */
export interface Order {
  terms: Pick<
    Payment,
    Owners | 'attempt' | 'order_id' | 'amount' | 'currency' | 'network' | 'storage' | 'unique_order'
  >;
  /** A token if `storage` is `stored`, and otherwise an intent. It has the code that is to be sent. */
  card: Card;
  previousNetworkTransactionId?: string;
}

/** The intent that holds the card until the payment is settled, if one does. */
async function intentFor(context: PaymentContext, tx: Transaction, actor: Actor, order: Order) {
  const { intentStore, derive, audit, now } = context;
  const { card, terms } = order;
  const isToken = terms.storage === 'stored';
  const { needsIntent } = requireProcessor(context);
  // From here on the code is in memory alone, so no crash can leave it behind for a second use.
  if (isToken || !needsIntent) await intentStore.codes.erase(tx, card);
  if (!isToken) return card.id;
  if (!needsIntent) return null;

  const request = { type: card.type, data: wholeData(card), expires_at: now() + HOUR };
  const draft = newDraft({ ...request, containers: card.containers }, terms.application_id, now());
  await intentStore.insert(tx, derive(draft, createEvaluator(), []));
  await audit.record(tx, actor, {
    entityType: 'token_intent',
    entityId: draft.id,
    operation: 'create',
  });
  return draft.id;
}

/** Records a payment as pending. Nothing is sent to the processor before `tx` is on disk. */
export async function begin(
  context: PaymentContext,
  tx: Transaction,
  actor: Actor,
  order: Order,
  idempotencyHash: string,
): Promise<Payment> {
  const { card, terms } = order;
  const isToken = terms.storage === 'stored';
  const time = context.now();
  const payment: Payment = {
    ...terms,
    ...describeCard(card),
    id: randomUUID(),
    idempotency_hash: idempotencyHash,
    status: 'pending',
    failure_code: null,
    credential: 'card',
    token_intent_id: await intentFor(context, tx, actor, order),
    saved_card_id: isToken ? card.id : null,
    save_failure_code: null,
    processor: requireProcessor(context).name,
    processor_reference: null,
    network_transaction_id: null,
    created_at: time,
    settled_at: null,
    in_flight_until: time + IN_FLIGHT_MS,
    looked_up_at: null,
    look_up_at: time + FIRST_SWEEP_MS,
  };
  await context.ledger.insert(tx, payment);
  await context.audit.record(
    tx,
    actor,
    { entityType: 'payment', entityId: payment.id, operation: 'create' },
    {
      entityType: isToken ? 'token' : 'token_intent',
      entityId: card.id,
      operation: 'use',
      message: `For payment ${payment.id}`,
    },
  );
  return payment;
}
