import type { RowSignatures } from '../../access/index.js';
import type { CheckoutSessionRow, Database, Reader, Transaction } from '../../platform/index.js';

export type Session = Omit<CheckoutSessionRow, 'signature'>;

/** Keeps checkout sessions, signed. It decides no access. */
export interface SessionStore {
  save(tx: Transaction, session: Session): Promise<void>;
  find(
    db: Reader,
    by: 'id' | 'key_hash' | 'secret_hash',
    value: string,
  ): Promise<Session | undefined>;
  /** Like `find`. Until `tx` ends, the session is neither patched nor given a new payment. */
  hold(tx: Transaction, id: string): Promise<Session | undefined>;
}

export function createSessionStore(database: Database, signatures: RowSignatures): SessionStore {
  const find: SessionStore['find'] = async (db, column, value) => {
    const sessions = db.selectFrom('checkout_sessions').selectAll();
    const row = await sessions.where(column, '=', value).executeTakeFirst();
    if (row) signatures.verify('checkout_sessions', row);
    return row;
  };

  return {
    find,
    hold: (tx, id) => database.lock(tx, `checkout/${id}`).then(() => find(tx, 'id', id)),
    async save(tx, session) {
      const row = signatures.sign('checkout_sessions', session);
      await tx
        .insertInto('checkout_sessions')
        .values(row)
        .onConflict((conflict) => conflict.column('id').doUpdateSet(row))
        .execute();
    },
  };
}
