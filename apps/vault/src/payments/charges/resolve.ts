import { setTimeout as sleep } from 'node:timers/promises';
import { VAULT } from '../../access/index.js';
import { HOUR } from '../../platform/index.js';
import { CANCELLED } from '../processors/channel.js';
import type { Processor } from '../processors/processor.js';
import { isAbandoned } from './challenge.js';
import { conclude } from './conclude.js';
import type { PaymentContext } from './context.js';
import { journalOf, queryOf, whilePending } from './journal.js';
import type { Payment } from './ledger.js';
import { claimLookUp, listDue, type Due } from './queries.js';
import { settleAs, type FinalOutcome } from './settle.js';

export const SWEEP_PAUSE_MS = 5_000;
export const SWEEP_SIZE = 20;

/** However many read a pending payment, the processor is asked no more often than this. */
const LOOK_UP_GAP_MS = 1_000;

const NEVER_ARRIVED: FinalOutcome = { status: 'failed', code: 'processor_error' };

/** The older a payment, the rarer its sweeps. */
export const nextSweepOf = ({ created_at }: Due, time: number): number =>
  time + Math.min(Math.max(Math.floor((time - created_at) / 4), SWEEP_PAUSE_MS), HOUR);

/** Says whether this look-up is ours to make. */
function claim({ database, now }: PaymentContext, due: Due): Promise<boolean> {
  const time = now();
  const times = { looked_up_at: time, look_up_at: nextSweepOf(due, time) };
  return database.write((tx) => claimLookUp(tx, due.id, time - LOOK_UP_GAP_MS, times));
}

async function lookUp(
  context: PaymentContext,
  processor: Processor,
  due: Due,
  hasReturned: boolean,
): Promise<void> {
  const { database, ledger, now } = context;
  const payment = (await claim(context, due)) && (await ledger.find(database.reader, 'id', due.id));
  if (!payment) return;

  const askedAt = now();
  const query = queryOf(payment, askedAt);
  let finding = await processor.lookUp(query, journalOf(context, payment.id));
  const isOpen = ['challenge', 'unknown', 'absent'].includes(finding.status);
  if (isOpen && isAbandoned(payment, askedAt)) finding = await processor.cancel(query);
  // The processor has stopped asking for an answer, or cannot say. If it asks again, that shows again.
  if (hasReturned && finding.status === 'unknown')
    await whilePending(context, payment.id, () => ({ challenge_url: null }));
  // The reply to an earlier cancel may have been lost.
  if (finding.status === 'failed' && isAbandoned(payment, askedAt))
    finding = { ...finding, ...CANCELLED };

  if (finding.status !== 'absent') await conclude(context, VAULT, payment, finding);
  // A processor that has set a challenge has the payment, whatever it says now.
  else if (payment.challenge_until === null) {
    // "Absent" proves nothing if the charge could still arrive after the question was put.
    await settleAs(context, VAULT, payment.id, (held) =>
      askedAt < held.in_flight_until || held.committed_at !== null ? undefined : NEVER_ARRIVED,
    );
  }
}

/** A look-up that fails leaves the payment pending, for the next one. */
function tryLookUp(
  context: PaymentContext,
  processor: Processor,
  due: Due,
  hasReturned = false,
): Promise<void> {
  return lookUp(context, processor, due, hasReturned).catch((err: unknown) => {
    context.logger.error({ err, payment: due.id }, 'Looking up a payment failed');
  });
}

/** The payment, after asking the processor what became of it if it is pending. */
export async function refresh(
  context: PaymentContext,
  payment: Payment,
  hasReturned = false,
): Promise<Payment> {
  const { database, ledger, processor } = context;
  // Any other processor would answer "absent", and the order could then be paid twice.
  if (payment.status !== 'pending' || payment.processor !== processor?.name) return payment;
  await tryLookUp(context, processor, payment, hasReturned);
  return (await ledger.find(database.reader, 'id', payment.id)) ?? payment;
}

/** As `refresh`, when a shopper is back from the bank, which an earlier look-up cannot have known. */
export async function refreshOnReturn(context: PaymentContext, payment: Payment): Promise<Payment> {
  const age = context.now() - (payment.looked_up_at ?? 0);
  if (payment.status === 'pending' && age <= LOOK_UP_GAP_MS)
    await sleep(LOOK_UP_GAP_MS - Math.max(age, 0) + 1);
  return refresh(context, payment, true);
}

/** Looks up the pending payments that are due. Several vaults may do this at once. */
export async function sweep(context: PaymentContext): Promise<void> {
  const { database, processor, now } = context;
  if (!processor) return;
  const due = await listDue(database.reader, processor.name, now(), SWEEP_SIZE);
  await Promise.all(due.map((payment) => tryLookUp(context, processor, payment)));
}
