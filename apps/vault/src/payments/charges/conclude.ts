import type { Actor } from '../../access/index.js';
import type { Challenge, Outcome } from '../processors/processor.js';
import { noteChallenge } from './challenge.js';
import { requireProcessor, type PaymentContext } from './context.js';
import { queryOf } from './journal.js';
import type { Payment } from './ledger.js';
import { settleAs } from './settle.js';

/** With no 3-D Secure there is nobody to show a challenge to, and a bank's app might still. */
async function turnDown(
  context: PaymentContext,
  payment: Payment,
  { reference }: Challenge,
): Promise<Outcome> {
  const ended = await requireProcessor(context).cancel({
    ...queryOf(payment, context.now()),
    reference,
  });
  const isRefused = ended.status === 'declined' || ended.status === 'failed';
  return isRefused ? { status: 'declined', code: 'authentication_required', reference } : ended;
}

/** Records what a processor has said of a payment, and gives the payment as it then is. */
export async function conclude(
  context: PaymentContext,
  actor: Actor,
  payment: Payment,
  outcome: Outcome,
): Promise<Payment> {
  if (outcome.status === 'challenge' && payment.return_to !== null)
    return noteChallenge(context, payment, outcome);
  const final =
    outcome.status === 'challenge' ? await turnDown(context, payment, outcome) : outcome;
  if (final.status === 'unknown' || final.status === 'challenge') return payment;

  const settled = await settleAs(context, actor, payment.id, ({ committed_at }) =>
    'isGivenUp' in final && committed_at !== null ? undefined : final,
  );
  if (final.status === 'authorized' && settled.status !== 'authorized') {
    const details = { payment: payment.id, reference: final.reference };
    context.logger.error(details, 'The processor authorized a payment that it had denied. Void it');
  }
  return settled;
}
