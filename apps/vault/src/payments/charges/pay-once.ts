import type { Caller } from '../../access/index.js';
import { invalidInput, type Transaction } from '../../platform/index.js';
import { begin, type Order } from './begin.js';
import { charge } from './charge.js';
import type { PaymentContext } from './context.js';
import type { Payment } from './ledger.js';
import { refresh } from './resolve.js';

/** A payment, and whether this request made it or only repeated the one that did. */
export interface Attempt<Shown = Payment> {
  payment: Shown;
  isNew: boolean;
}

/**
 * Makes the payment that `prepare` allows, unless the caller has used `idempotencyKey` before.
 * `prepare` shares the transaction that records the payment.
 */
export async function payOnce(
  context: PaymentContext,
  caller: Caller,
  idempotencyKey: string | undefined,
  prepare: (tx: Transaction) => Promise<Order>,
): Promise<Attempt> {
  const { database, ledger, keyring } = context;
  if (idempotencyKey === undefined) {
    const message = 'This header is required, so that a retry cannot charge twice.';
    throw invalidInput([{ path: ['Idempotency-Key'], message }]);
  }
  const hash = keyring
    .hash('idempotency', ['payment', caller.id, idempotencyKey])
    .toString('base64url');

  const { payment, order } = await database.write(async (tx) => {
    await database.lock(tx, `payment-key/${hash}`);
    const earlier = await ledger.find(tx, 'idempotency_hash', hash);
    if (earlier) return { payment: earlier };
    const order = await prepare(tx);
    return { payment: await begin(context, tx, caller, order, hash), order };
  });
  return order
    ? { payment: await charge(context, caller, payment, order), isNew: true }
    : { payment: await refresh(context, payment), isNew: false };
}
