import { sql } from 'kysely';
import type { RowSignatures } from '../../access/index.js';
import type { PaymentRow, Reader, SavedCardRow, Transaction } from '../../platform/index.js';

/** A customer's id means something only to the application that chose it. */
export type Customer = Pick<PaymentRow, 'application_id' | 'customer_id'>;

export type Due = Pick<PaymentRow, 'id' | 'created_at'>;

/** The pending payments of `processor` whose look-up is most overdue. */
export function listDue(db: Reader, processor: string, time: number, most: number): Promise<Due[]> {
  return (
    db
      .selectFrom('payments')
      .select(['id', 'created_at'])
      // Written out, so that the planner sees that the partial index applies.
      .where('status', '=', sql.lit('pending'))
      .where('processor', '=', processor)
      .where('look_up_at', '<=', time)
      .orderBy('look_up_at')
      .limit(most)
      .execute()
  );
}

/** Books a look-up, unless there has been one after `since`. Of writes that race, one gets true. */
export async function claimLookUp(
  tx: Transaction,
  id: string,
  since: number,
  times: Pick<PaymentRow, 'looked_up_at' | 'look_up_at'>,
): Promise<boolean> {
  const result = await tx
    .updateTable('payments')
    .set(times)
    .where('id', '=', id)
    .where('status', '=', 'pending')
    .where((eb) => eb('looked_up_at', 'is', null).or('looked_up_at', '<=', since))
    .executeTakeFirstOrThrow();
  return result.numUpdatedRows > 0;
}

export function listUnreconciled(
  db: Reader,
  processor: string,
  time: number,
  most: number,
): Promise<Due[]> {
  return db
    .selectFrom('payments')
    .select(['id', 'created_at'])
    .where('reconcile_at', '<=', time)
    .where('processor', '=', processor)
    .orderBy('reconcile_at')
    .limit(most)
    .execute();
}

/** Moves a payment's next reconciling from one time to another. Of writes that race, one gets true. */
export async function bookReconciling(
  tx: Transaction,
  id: string,
  from: number,
  to: number | null,
): Promise<boolean> {
  const result = await tx
    .updateTable('payments')
    .set({ reconcile_at: to })
    .where('id', '=', id)
    .where('reconcile_at', '=', from)
    .executeTakeFirstOrThrow();
  return result.numUpdatedRows > 0;
}

export function findSavedCard(db: Reader, tokenId: string): Promise<SavedCardRow | undefined> {
  return db
    .selectFrom('saved_cards')
    .selectAll()
    .where('token_id', '=', tokenId)
    .executeTakeFirst();
}

/** A customer's cards, verified. A guest has none. */
export async function listSavedCards(
  db: Reader,
  signatures: RowSignatures,
  { application_id, customer_id }: Customer,
): Promise<SavedCardRow[]> {
  if (customer_id === null) return [];
  const rows = await db
    .selectFrom('saved_cards')
    .selectAll()
    .where('application_id', '=', application_id)
    .where('customer_id', '=', customer_id)
    .execute();
  for (const row of rows) signatures.verify('saved_cards', row);
  return rows;
}

export async function putSavedCard(tx: Transaction, row: SavedCardRow): Promise<void> {
  await tx
    .insertInto('saved_cards')
    .values(row)
    .onConflict((conflict) => conflict.column('token_id').doUpdateSet(row))
    .execute();
}

/** The brand that the card had when the network gave it the transaction id in `row`. */
export async function findFirstBrand(db: Reader, row: SavedCardRow): Promise<string | null> {
  const payment = await db
    .selectFrom('payments')
    .select('brand')
    .where('customer_id', '=', row.customer_id)
    .where('saved_card_id', '=', row.token_id)
    .where('network_transaction_id', '=', row.network_transaction_id)
    .executeTakeFirst();
  return payment?.brand ?? null;
}
