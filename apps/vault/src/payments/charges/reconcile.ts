import { HOUR } from '../../platform/index.js';
import type { Outcome, Processor } from '../processors/processor.js';
import type { PaymentContext } from './context.js';
import { queryOf } from './journal.js';
import type { Payment } from './ledger.js';
import { bookReconciling, listUnreconciled } from './queries.js';
import { nextSweepOf, SWEEP_SIZE } from './resolve.js';

/** By then no challenge can be answered, and a hold that is left lapses by itself. */
const PATIENCE_MS = 24 * HOUR;

function ask(processor: Processor, payment: Payment, time: number): Promise<Outcome> {
  const query = queryOf(payment, time);
  return processor.reconcile?.(query, payment.status === 'authorized') ?? processor.cancel(query);
}

/** Brings the processor in line with a payment that was settled without its last word. */
export async function reconcile(context: PaymentContext, payment: Payment): Promise<void> {
  const { database, processor, logger, now } = context;
  const { id, reconcile_at: booked, settled_at, processor_reference: reference } = payment;
  if (booked === null || settled_at === null || payment.processor !== processor?.name) return;
  const time = now();
  const next = nextSweepOf({ id, created_at: settled_at }, time);
  if (!(await database.write((tx) => bookReconciling(tx, id, booked, next)))) return;

  const { status } = await ask(processor, payment, time);
  const isOpen = status === 'unknown' || status === 'challenge';
  if (isOpen && time <= settled_at + PATIENCE_MS) return;
  const [isPaid, isTaken] = [payment.status === 'authorized', status === 'authorized'];
  if (isPaid !== isTaken) {
    const message = isTaken
      ? 'The processor took the money of a payment that did not succeed. Refund it'
      : 'The processor has not taken the money of an authorized payment. Capture it there';
    logger.error({ payment: id, reference }, message);
  }
  await database.write((tx) => bookReconciling(tx, id, next, null));
}

export async function sweepUnreconciled(context: PaymentContext): Promise<void> {
  const { database, ledger, processor, logger, now } = context;
  if (!processor) return;
  async function reconcileById(id: string): Promise<void> {
    const payment = await ledger.find(database.reader, 'id', id);
    if (payment) await reconcile(context, payment);
  }
  const due = await listUnreconciled(database.reader, processor.name, now(), SWEEP_SIZE);
  await Promise.all(
    due.map(({ id }) =>
      reconcileById(id).catch((err: unknown) =>
        logger.error({ err, payment: id }, 'Reconciling a payment failed'),
      ),
    ),
  );
}
