import { randomUUID } from 'node:crypto';
import type { Actor } from '../../access/index.js';
import { HOUR, type SavedCardRow, type Transaction } from '../../platform/index.js';
import { createEvaluator, newDraft, wholeData } from '../../tokens/index.js';
import type { BillingAddress } from '../processors/processor.js';
import { describeCard, type Card } from './card.js';
import { IN_FLIGHT_MS, requireProcessor, type PaymentContext } from './context.js';
import type { Payment } from './ledger.js';

/** By then, a charge that went well has been answered. */
const FIRST_SWEEP_MS = 30_000;

/** Where a challenge leads back to. */
export const RETURN_PATH = '/checkout/return';

const NOT_YET_KNOWN = {
  failure_code: null,
  save_failure_code: null,
  processor_reference: null,
  network_transaction_id: null,
  network_link_id: null,
  decline_code: null,
  can_retry: null,
  recurring_type: null,
  challenge_url: null,
  challenge_until: null,
  committed_at: null,
  reconcile_at: null,
  was_challenged: null,
  liability_shifted: null,
  settled_at: null,
  looked_up_at: null,
};

type Owners = 'application_id' | 'session_id' | 'customer_id';

/** A payment that its caller may make, with the card that is to be charged. */
export interface Order {
  terms: Pick<
    Payment,
    Owners | 'attempt' | 'order_id' | 'amount' | 'currency' | 'network' | 'storage' | 'unique_order'
  > &
    Partial<Pick<Payment, 'recurring_type'>>;
  /** A token if `storage` is `stored`, and otherwise an intent. It has the code that is to be sent. */
  card: Card;
  /** What the networks gave a saved card's first charge. */
  first?: Pick<SavedCardRow, 'network_transaction_id' | 'network_link_id'>;
  threeDSecure?: { mode: 'automatic' | 'always'; vaultUrl: string };
  billingAddress?: BillingAddress;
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
  const id = randomUUID();
  const payment: Payment = {
    ...NOT_YET_KNOWN,
    ...terms,
    ...describeCard(card),
    id,
    return_to: order.threeDSecure ? `${order.threeDSecure.vaultUrl}${RETURN_PATH}/${id}` : null,
    idempotency_hash: idempotencyHash,
    status: 'pending',
    credential: 'card',
    token_intent_id: await intentFor(context, tx, actor, order),
    saved_card_id: isToken ? card.id : null,
    processor: requireProcessor(context).name,
    created_at: time,
    in_flight_until: time + IN_FLIGHT_MS,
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
