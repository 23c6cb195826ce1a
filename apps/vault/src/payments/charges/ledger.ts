import { sql } from 'kysely';
import type { RowSignatures } from '../../access/index.js';
import {
  corruptRecord,
  type Database,
  type PaymentRow,
  type Reader,
  type Transaction,
} from '../../platform/index.js';
import type { PaymentListing } from './schemas.js';

export type Payment = Omit<PaymentRow, 'signature'>;

/** Keeps payments, signed. It decides neither access nor state. */
export interface Ledger {
  insert(tx: Transaction, payment: Payment): Promise<void>;
  update(tx: Transaction, payment: Payment): Promise<void>;
  find(db: Reader, column: 'id' | 'idempotency_hash', value: string): Promise<Payment | undefined>;
  /** The payment as it is now. Other writes are kept off it until `tx` ends. */
  hold(tx: Transaction, id: string): Promise<Payment>;
  latestOf(db: Reader, sessionId: string): Promise<Payment | undefined>;
  /** Up to `listing.size` payments, newest first. Without `applicationId`, of every application. */
  list(db: Reader, applicationId: string | undefined, listing: PaymentListing): Promise<Payment[]>;
}

/** Where a list goes on after `payment`. */
export const cursorOf = ({ created_at, id }: Payment): string => `${created_at}_${id}`;

export function createLedger(database: Database, signatures: RowSignatures): Ledger {
  const payments = (db: Reader) => db.selectFrom('payments').selectAll();

  function verified(row: PaymentRow | undefined): Payment | undefined {
    if (row) signatures.verify('payments', row);
    return row;
  }

  const find: Ledger['find'] = (db, column, value) =>
    payments(db).where(column, '=', value).executeTakeFirst().then(verified);

  return {
    find,
    async insert(tx, payment) {
      await tx.insertInto('payments').values(signatures.sign('payments', payment)).execute();
    },
    async update(tx, payment) {
      const { id, ...columns } = signatures.sign('payments', payment);
      await tx.updateTable('payments').set(columns).where('id', '=', id).execute();
    },
    async hold(tx, id) {
      await database.lock(tx, `payment/${id}`);
      const payment = await find(tx, 'id', id);
      if (!payment) throw corruptRecord();
      return payment;
    },
    async list(db, applicationId, listing) {
      const { order_id, customer_id, status, start_date, end_date, start, size } = listing;
      let query = payments(db).orderBy('created_at', 'desc').orderBy('id', 'desc').limit(size);
      if (applicationId !== undefined) query = query.where('application_id', '=', applicationId);
      if (order_id !== undefined) query = query.where('order_id', '=', order_id);
      if (customer_id !== undefined) query = query.where('customer_id', '=', customer_id);
      if (status) query = query.where('status', 'in', status);
      if (start_date !== undefined) query = query.where('created_at', '>=', start_date);
      if (end_date !== undefined) query = query.where('created_at', '<', end_date);
      if (start !== undefined) {
        const [time, id] = start.split('_');
        query = query.where(sql<boolean>`(created_at, id) < (${Number(time)}, ${id})`);
      }
      const rows = await query.execute();
      rows.forEach(verified);
      return rows;
    },

    latestOf: (db, sessionId) =>
      payments(db)
        .where('session_id', '=', sessionId)
        .orderBy('attempt', 'desc')
        .limit(1)
        .executeTakeFirst()
        .then(verified),
  };
}
