import type { RowSignatures } from '../../access/index.js';
import {
  corruptRecord,
  type Database,
  type PaymentRow,
  type Reader,
  type Transaction,
} from '../../platform/index.js';

export type Payment = Omit<PaymentRow, 'signature'>;

/** Keeps payments, signed. It decides neither access nor state. */
export interface Ledger {
  insert(tx: Transaction, payment: Payment): Promise<void>;
  update(tx: Transaction, payment: Payment): Promise<void>;
  find(db: Reader, column: 'id' | 'idempotency_hash', value: string): Promise<Payment | undefined>;
  /** The payment as it is now. Other writes are kept off it until `tx` ends. */
  hold(tx: Transaction, id: string): Promise<Payment>;
  latestOf(db: Reader, sessionId: string): Promise<Payment | undefined>;
}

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
    latestOf: (db, sessionId) =>
      payments(db)
        .where('session_id', '=', sessionId)
        .orderBy('attempt', 'desc')
        .limit(1)
        .executeTakeFirst()
        .then(verified),
  };
}
