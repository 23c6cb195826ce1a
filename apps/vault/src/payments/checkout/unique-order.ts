import { VaultError, type Transaction } from '../../platform/index.js';
import type { PaymentContext } from '../charges/context.js';
import type { Session } from './store.js';

class OrderTaken extends VaultError {
  override readonly title = 'Order Taken';
}

/**
 * Refuses a session whose order has a pending or authorized payment, if either asked for a unique
 * order. No other session of that order gets a payment until `tx` ends.
 */
export async function requireOrderFree(
  { database }: PaymentContext,
  tx: Transaction,
  { application_id, order_id, unique_order }: Session,
): Promise<void> {
  await database.lock(tx, `order/${application_id}/${order_id}`);
  const rival = await tx
    .selectFrom('payments')
    .select('id')
    .where('order_id', '=', order_id)
    .where('application_id', '=', application_id)
    .where('status', 'in', ['pending', 'authorized'])
    .$if(!unique_order, (query) => query.where('unique_order', '=', 1))
    .limit(1)
    .executeTakeFirst();
  if (!rival) return;
  throw new OrderTaken(
    'conflict',
    'This order has been paid, or is being paid, in another session.',
  );
}
