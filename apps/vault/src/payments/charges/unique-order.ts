import { VaultError, type Transaction } from '../../platform/index.js';
import type { PaymentContext } from './context.js';
import type { Payment } from './ledger.js';

class OrderTaken extends VaultError {
  override readonly title = 'Order Taken';
}

/**
 * Refuses an order that has a pending or authorized payment, if either asked for a unique order.
 * The order gets no other payment until `tx` ends.
 */
export async function requireOrderFree(
  { database }: PaymentContext,
  tx: Transaction,
  {
    application_id,
    order_id,
    unique_order,
  }: Pick<Payment, 'application_id' | 'order_id' | 'unique_order'>,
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
  throw new OrderTaken('conflict', 'This order has another payment that is pending or authorized.');
}
