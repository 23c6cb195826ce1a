import { VaultError, type Reader, type Transaction } from '../../platform/index.js';
import type { PaymentContext } from './context.js';
import type { Payment } from './ledger.js';

export class OrderTaken extends VaultError {
  override readonly title = 'Order Taken';
}

type OrderKey = Pick<Payment, 'application_id' | 'order_id' | 'unique_order'>;

/** The payments that are pending or authorized for an order, if they or it ask for a unique order. */
export function rivalsOf(
  db: Reader,
  { application_id, order_id, unique_order }: OrderKey,
): Promise<Pick<Payment, 'id' | 'challenge_url'>[]> {
  return db
    .selectFrom('payments')
    .select(['id', 'challenge_url'])
    .where('order_id', '=', order_id)
    .where('application_id', '=', application_id)
    .where('status', 'in', ['pending', 'authorized'])
    .$if(!unique_order, (query) => query.where('unique_order', '=', 1))
    .execute();
}

/**
 * Refuses an order that has a rival. The order gets no other payment until `tx` ends. With
 * `passesChallenges`, a rival that waits for its shopper does not count, as paying would end it.
 */
export async function requireOrderFree(
  { database }: PaymentContext,
  tx: Transaction,
  order: OrderKey,
  passesChallenges = false,
): Promise<void> {
  await database.lock(tx, `order/${order.application_id}/${order.order_id}`);
  const rivals = await rivalsOf(tx, order);
  if (rivals.every(({ challenge_url }) => passesChallenges && challenge_url !== null)) return;
  throw new OrderTaken('conflict', 'This order has another payment that is pending or authorized.');
}
