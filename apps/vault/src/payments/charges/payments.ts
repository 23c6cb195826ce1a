import { authorize, type Caller } from '../../access/index.js';
import { invalidInput, VaultError, type Transaction } from '../../platform/index.js';
import type { Order } from './begin.js';
import { paymentNotFound, requireProcessor, type PaymentContext } from './context.js';
import { payOnce, type Attempt } from './pay-once.js';
import { presentPayment, type PaymentReply } from './present.js';
import { refresh } from './resolve.js';
import { paymentRequestSchema, type PaymentRequest } from './schemas.js';

/** Payments, as the merchant's backend has them. An application reaches only its own. */
export interface Payments {
  /** Charges a saved card while its holder is away. */
  create(caller: Caller, request: PaymentRequest, key?: string): Promise<Attempt<PaymentReply>>;
  read(caller: Caller, id: string): Promise<PaymentReply>;
}

const REQUEST_FIELDS = paymentRequestSchema.keyof().options;

export function createPayments(context: PaymentContext): Payments {
  const { database, ledger, savedCards, audit } = context;

  async function prepare(tx: Transaction, caller: Caller, request: PaymentRequest): Promise<Order> {
    requireProcessor(context);
    const { saved_card_id, customer_id, ...order } = request;
    const owner = { application_id: caller.id, customer_id: customer_id ?? undefined };
    const saved = await savedCards.hold(tx, owner, saved_card_id);
    if (!saved) {
      const message = `No card with this id is saved for this ${customer_id ? 'customer' : 'application'}.`;
      throw invalidInput([{ path: ['saved_card_id'], message }]);
    }
    authorize(caller, 'payment:create', saved.card);
    return {
      terms: {
        ...order,
        application_id: caller.id,
        customer_id: saved.customer_id,
        session_id: null,
        attempt: 1,
        network: saved.network,
        storage: 'stored',
      },
      card: saved.card,
      previousNetworkTransactionId: saved.network_transaction_id ?? undefined,
    };
  }

  return {
    async create(caller, request, key) {
      authorize(caller, 'payment:create');
      const { payment, isNew } = await payOnce(context, caller, key, (tx) =>
        prepare(tx, caller, request),
      );
      const differs = (field: keyof PaymentRequest) =>
        request[field] != null && request[field] !== payment[field];
      if (REQUEST_FIELDS.some(differs)) {
        throw new VaultError(
          'conflict',
          'This idempotency key was used for a different payment. Give each payment its own key.',
        );
      }
      return { payment: presentPayment(payment), isNew };
    },

    async read(caller, id) {
      authorize(caller, 'payment:read');
      const payment = await ledger.find(database.reader, 'id', id);
      if (payment?.application_id !== caller.id) throw paymentNotFound();
      await audit.append(caller, { entityType: 'payment', entityId: id, operation: 'read' });
      return presentPayment(await refresh(context, payment));
    },
  };
}
