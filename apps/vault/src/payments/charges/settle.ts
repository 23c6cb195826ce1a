import type { Actor } from '../../access/index.js';
import {
  apart,
  patiently,
  VaultError,
  type SaveFailureCode,
  type Transaction,
} from '../../platform/index.js';
import { USUAL_RETRY } from '../processors/failures.js';
import type { Approval, Refusal } from '../processors/processor.js';
import type { PaymentContext } from './context.js';
import type { Payment } from './ledger.js';
import { presentPayment } from './present.js';
import type { Saving } from './saved-cards.js';

/** An operator who settles a payment by hand may have no reference. */
export type FinalOutcome = (Omit<Approval, 'reference'> & { reference?: string }) | Refusal;

const asFlag = (value: boolean | null | undefined) => (value == null ? null : Number(value));

/** The columns that `outcome` decides. */
function resultsOf(
  { processor, now }: PaymentContext,
  payment: Payment,
  outcome: FinalOutcome,
): Partial<Payment> {
  const { status, reference = payment.processor_reference, authentication } = outcome;
  const mayHold = processor?.reconcile !== undefined && payment.return_to !== null;
  const shared = {
    status,
    processor_reference: reference,
    settled_at: now(),
    challenge_url: null,
    was_challenged: asFlag(authentication?.wasChallenged),
  };
  if (outcome.status === 'authorized') {
    return {
      ...shared,
      reconcile_at: mayHold ? now() : null,
      liability_shifted: asFlag(authentication?.liabilityShifted),
      network_transaction_id: outcome.networkTransactionId ?? null,
      network_link_id: outcome.networkLinkId ?? null,
    };
  }
  const { code, declineCode, canRetry = USUAL_RETRY[code] } = outcome;
  // A refusal with a code of the processor's own is its last word.
  const isOpen = outcome.isStillOpen === true || (mayHold && declineCode === undefined);
  return {
    ...shared,
    failure_code: code,
    decline_code: declineCode ?? null,
    can_retry: asFlag(canRetry),
    reconcile_at: isOpen ? now() : null,
  };
}

/** Gives the way to run a step that must not cost the payment its outcome. A failure is logged. */
function stepsOf({ logger }: PaymentContext, tx: Transaction, { id }: Payment) {
  return <Result>(task: string, work: () => Promise<Result>) =>
    apart<Result | { error: unknown }>(tx, work, (error) => {
      logger.error({ err: error, payment: id }, `A payment is settled, but ${task} failed`);
      return { error };
    });
}

async function saveCard(
  context: PaymentContext,
  call: Saving,
  payment: Payment,
): Promise<{ saved_card_id: string } | { save_failure_code: SaveFailureCode } | undefined> {
  const { intentStore, savedCards, network } = context;
  const { tx, actor } = call;
  const { token_intent_id, customer_id, storage, status } = payment;
  if (status !== 'authorized' || storage !== 'first' || customer_id === null) return undefined;

  const tryTo = stepsOf(context, tx, payment);
  const saved = await tryTo('saving its card', async () => {
    const intent = await intentStore.find(tx, token_intent_id ?? '');
    const charge = { ...payment, customer_id };
    return intent && { intent, token: await savedCards.save(call, intent, charge) };
  });
  if (!saved) return { save_failure_code: 'card_unavailable' };
  if ('error' in saved) {
    const isRefusal = saved.error instanceof VaultError && saved.error.code === 'invalid';
    return { save_failure_code: isRefusal ? 'token_refused' : 'vault_error' };
  }
  await tryTo('keeping its network token', () =>
    network.followCard(tx, actor, saved.intent, saved.token),
  );
  return { saved_card_id: saved.token.id };
}

/** Deletes the payment's intent, and so its code. */
async function releaseIntent(
  { intentStore, audit }: PaymentContext,
  { tx, actor }: Saving,
  { token_intent_id: id }: Payment,
): Promise<void> {
  const intent = id === null ? undefined : await intentStore.findFiling(tx, id);
  if (!intent) return;
  await intentStore.delete(tx, intent);
  const entry = { entityType: 'token_intent', entityId: intent.id, operation: 'delete' } as const;
  await audit.record(tx, actor, entry);
}

/**
 * The one way out of `pending`, with all that follows from it in the same transaction. `payment`
 * must be held. One that is already settled stays as it is.
 */
export async function settle(
  context: PaymentContext,
  call: Saving,
  payment: Payment,
  outcome: FinalOutcome,
): Promise<Payment> {
  if (payment.status !== 'pending') return payment;
  const { tx, actor } = call;
  const { status } = outcome;
  const decided: Payment = { ...payment, ...resultsOf(context, payment, outcome) };
  const saving = await saveCard(context, call, decided);
  const tryTo = stepsOf(context, tx, payment);
  await tryTo('deleting its intent', () => releaseIntent(context, call, payment));

  const settled = { ...decided, ...saving, token_intent_id: null };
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

/** Holds the payment `id` in a write of its own, and settles it if `decide` gives an outcome. */
export function settleAs(
  context: PaymentContext,
  actor: Actor,
  id: string,
  decide: (held: Payment) => FinalOutcome | undefined,
): Promise<Payment> {
  const evaluator = context.newEvaluator();
  return patiently(() =>
    context.database.write(async (tx) => {
      const held = await context.ledger.hold(tx, id);
      const outcome = decide(held);
      return outcome ? settle(context, { tx, actor, evaluator }, held, outcome) : held;
    }),
  );
}
