import { VAULT } from '../../access/index.js';
import { HOUR } from '../../platform/index.js';
import type { Processor } from '../processors/processor.js';
import type { PaymentContext } from './context.js';
import type { Payment } from './ledger.js';
import { claimLookUp, listDue, type Due } from './queries.js';
import { settleAs, type FinalOutcome } from './settle.js';

export const SWEEP_PAUSE_MS = 5_000;
const SWEEP_SIZE = 20;

/** However many read a pending payment, the processor is asked no more often than this. */
const LOOK_UP_GAP_MS = 1_000;

const NEVER_ARRIVED: FinalOutcome = { status: 'failed', code: 'processor_error' };

/** Says whether this look-up is ours to make. The older a payment, the rarer its sweeps. */
function claim({ database, now }: PaymentContext, { id, created_at }: Due): Promise<boolean> {
  const time = now();
  const pause = Math.min(Math.max(Math.floor((time - created_at) / 4), SWEEP_PAUSE_MS), HOUR);
  const times = { looked_up_at: time, look_up_at: time + pause };
  return database.write((tx) => claimLookUp(tx, id, time - LOOK_UP_GAP_MS, times));
}

async function lookUp(context: PaymentContext, processor: Processor, due: Due): Promise<void> {
  const { database, ledger, now } = context;
  const payment = (await claim(context, due)) && (await ledger.find(database.reader, 'id', due.id));
  if (!payment) return;

  const askedAt = now();
  const finding = await processor.lookUp({ paymentId: payment.id, orderId: payment.order_id });
  if (finding.status === 'unknown') return;
  await settleAs(context, VAULT, payment.id, ({ in_flight_until }) => {
    if (finding.status !== 'absent') return finding;
    // "Absent" proves nothing if the charge could still arrive after the question was put.
    return askedAt < in_flight_until ? undefined : NEVER_ARRIVED;
  });
}

/** A look-up that fails leaves the payment pending, for the next one. */
function tryLookUp(context: PaymentContext, processor: Processor, due: Due): Promise<void> {
  return lookUp(context, processor, due).catch((err: unknown) => {
    context.logger.error({ err, payment: due.id }, 'Looking up a payment failed');
  });
}

/** The payment, after asking the processor what became of it if it is pending. */
export async function refresh(context: PaymentContext, payment: Payment): Promise<Payment> {
  const { database, ledger, processor } = context;
  // Any other processor would answer "absent", and the order could then be paid twice.
  if (payment.status !== 'pending' || payment.processor !== processor?.name) return payment;
  await tryLookUp(context, processor, payment);
  return (await ledger.find(database.reader, 'id', payment.id)) ?? payment;
}

/** Looks up the pending payments that are due. Several vaults may do this at once. */
export async function sweep(context: PaymentContext): Promise<void> {
  const { database, processor, now } = context;
  if (!processor) return;
  const due = await listDue(database.reader, processor.name, now(), SWEEP_SIZE);
  await Promise.all(due.map((payment) => tryLookUp(context, processor, payment)));
}
