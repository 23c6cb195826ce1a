import { authorize, type Manager } from '../../access/index.js';
import { VaultError, type Transaction } from '../../platform/index.js';
import { CHALLENGE_MS } from './challenge.js';
import { paymentNotFound, type PaymentContext } from './context.js';
import type { Payment } from './ledger.js';
import { presentPayment } from './present.js';
import type { PaymentReply } from './replies.js';
import type { Settlement } from './schemas.js';
import { settle, type FinalOutcome } from './settle.js';

function outcomeOf(settlement: Settlement, { challenge_until }: Payment): FinalOutcome {
  const { status, processor_reference: reference } = settlement;
  return status === 'authorized'
    ? { status, reference, networkTransactionId: settlement.network_transaction_id }
    : { status, reference, code: settlement.failure_code, isStillOpen: challenge_until !== null };
}

function requireStuck(
  { status, in_flight_until, challenge_until, created_at }: Payment,
  { status: wanted }: Settlement,
  now: number,
) {
  if (status !== 'pending')
    throw new VaultError(
      'conflict',
      `This payment is ${status}. Only a pending one can be settled.`,
    );
  // The shopper could pay again, and both charges be taken.
  const answerable =
    challenge_until === null ? 0 : Math.max(challenge_until, created_at + CHALLENGE_MS);
  const openUntil = Math.max(in_flight_until, answerable);
  if (wanted === 'authorized' || now >= openUntil) return;
  throw new VaultError(
    'conflict',
    `The charge may still reach the processor. Look there again after ${new Date(openUntil).toISOString()}.`,
  );
}

/** Gives the write that records what an operator has found out about a pending payment. */
export function settleByHand(
  context: PaymentContext,
  actor: Manager,
  id: string,
  settlement: Settlement,
): (tx: Transaction) => Promise<PaymentReply> {
  const { ledger, audit, now } = context;
  const evaluator = context.newEvaluator();
  return async (tx) => {
    authorize(actor, 'payment:settle');
    if (!(await ledger.find(tx, 'id', id))) throw paymentNotFound();
    const held = await ledger.hold(tx, id);
    requireStuck(held, settlement, now());
    const settled = await settle(
      context,
      { tx, actor, evaluator },
      held,
      outcomeOf(settlement, held),
    );
    const entry = { entityType: 'payment', entityId: id, operation: 'settle' } as const;
    await audit.record(tx, actor, { ...entry, message: settled.status });
    return presentPayment(settled);
  };
}
