import type { Actor } from '../../access/index.js';
import type { Outcome } from '../processors/processor.js';
import { noteChallenge } from './challenge.js';
import type { PaymentContext } from './context.js';
import type { Payment } from './ledger.js';
import { settleAs, type FinalOutcome } from './settle.js';

/** Records what a processor has said of a payment, and gives the payment as it then is. */
export async function conclude(
  context: PaymentContext,
  actor: Actor,
  payment: Payment,
  outcome: Outcome,
): Promise<Payment> {
  if (outcome.status === 'unknown') return payment;
  if (outcome.status === 'challenge' && payment.return_to !== null)
    return noteChallenge(context, payment, outcome);

  // With no 3-D Secure, a challenge's address goes to nobody, so that payment can only expire.
  const final: FinalOutcome =
    outcome.status === 'challenge'
      ? { status: 'declined', code: 'authentication_required', reference: outcome.reference }
      : outcome;
  const settled = await settleAs(context, actor, payment.id, ({ committed_at }) =>
    'isGivenUp' in final && committed_at !== null ? undefined : final,
  );
  if (final.status === 'authorized' && settled.status !== 'authorized') {
    const details = { payment: payment.id, reference: final.reference };
    context.logger.error(details, 'The processor authorized a payment that it had denied. Void it');
  }
  return settled;
}
