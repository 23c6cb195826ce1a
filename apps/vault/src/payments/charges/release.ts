import { HOUR } from '../../platform/index.js';
import type { PaymentContext } from './context.js';
import { queryOf } from './journal.js';
import type { Payment } from './ledger.js';
import { bookRelease, listUnreleased } from './queries.js';
import { nextSweepOf, SWEEP_SIZE } from './resolve.js';

/** By then no challenge can be answered, and a hold that is left lapses by itself. */
const PATIENCE_MS = 24 * HOUR;

/** Frees what a late answer has put on hold, for a payment that the vault has given up. */
export async function release(context: PaymentContext, payment: Payment): Promise<void> {
  const { database, processor, now } = context;
  const { id, release_at: booked, created_at, status } = payment;
  const isRefused = status === 'declined' || status === 'failed';
  if (booked === null || !isRefused || payment.processor !== processor?.name) return;
  const time = now();
  const next = nextSweepOf(payment, time);
  if (!(await database.write((tx) => bookRelease(tx, id, booked, next)))) return;

  const isOver = await processor.release?.(queryOf(payment, time));
  if (isOver !== false || time > created_at + PATIENCE_MS)
    await database.write((tx) => bookRelease(tx, id, next, null));
}

export async function sweepReleases(context: PaymentContext): Promise<void> {
  const { database, ledger, processor, logger, now } = context;
  if (!processor?.release) return;
  async function releaseById(id: string): Promise<void> {
    const payment = await ledger.find(database.reader, 'id', id);
    if (payment) await release(context, payment);
  }
  const due = await listUnreleased(database.reader, processor.name, now(), SWEEP_SIZE);
  await Promise.all(
    due.map(({ id }) =>
      releaseById(id).catch((err: unknown) =>
        logger.error({ err, payment: id }, 'Releasing a payment failed'),
      ),
    ),
  );
}
