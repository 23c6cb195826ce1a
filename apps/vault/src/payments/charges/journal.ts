import type { Journal, Query } from '../processors/processor.js';
import type { PaymentContext } from './context.js';
import type { Payment } from './ledger.js';

/** Changes the payment `id` in a write of its own, if it is still pending. Gives it as it then is. */
export function whilePending(
  { database, ledger }: PaymentContext,
  id: string,
  changesTo: (held: Payment) => Partial<Payment>,
): Promise<Payment> {
  return database.write(async (tx) => {
    const held = await ledger.hold(tx, id);
    if (held.status !== 'pending') return held;
    const changed = { ...held, ...changesTo(held) };
    await ledger.update(tx, changed);
    return changed;
  });
}

export function journalOf(context: PaymentContext, id: string): Journal {
  const note = async (changes: Partial<Payment>) =>
    (await whilePending(context, id, () => changes)).status === 'pending';
  return {
    remember: (reference) => note({ processor_reference: reference }),
    commit: () => note({ committed_at: context.now(), challenge_url: null }),
  };
}

export const queryOf = (payment: Payment, time: number): Query => ({
  paymentId: payment.id,
  orderId: payment.order_id,
  reference: payment.processor_reference ?? undefined,
  hasThreeDSecure: payment.return_to !== null,
  isOverdue: time >= payment.in_flight_until,
});
