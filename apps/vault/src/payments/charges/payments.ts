import { authorize, authorizeType, type Caller, type Manager } from '../../access/index.js';
import { invalidInput, VaultError, type Transaction } from '../../platform/index.js';
import type { Order } from './begin.js';
import { paymentNotFound, requireChargeable, type PaymentContext } from './context.js';
import { cursorOf, type Payment } from './ledger.js';
import { payOnce, type Attempt } from './pay-once.js';
import { presentCard, presentPayment } from './present.js';
import type { CardList, PaymentPage, PaymentReply } from './replies.js';
import { refresh } from './resolve.js';
import {
  paymentRequestSchema,
  type PaymentListing,
  type PaymentRequest,
  type Settlement,
} from './schemas.js';
import { settleByHand } from './settle-by-hand.js';
import { requireOrderFree } from './unique-order.js';

/** Payments and saved cards. A private application reaches its own, and a manager all payments. */
export interface Payments {
  /** Charges a saved card while its holder is away. */
  create(caller: Caller, request: PaymentRequest, key?: string): Promise<Attempt<PaymentReply>>;
  read(caller: Caller, id: string): Promise<PaymentReply>;
  /** As they are stored: it asks the processor about none. */
  list(manager: Manager, listing: PaymentListing): Promise<PaymentPage>;
  /** Gives the write that settles a stuck payment. It may be postponed. */
  settle(
    manager: Manager,
    id: string,
    settlement: Settlement,
  ): (tx: Transaction) => Promise<PaymentReply>;
  listCards(caller: Caller, customerId: string): Promise<CardList>;
}

const REQUEST_FIELDS = paymentRequestSchema.keyof().options;

const readOf = ({ id }: Payment) =>
  ({ entityType: 'payment', entityId: id, operation: 'read' }) as const;

/** The application whose payments `manager` reaches, or undefined for all of them. */
const ownerOf = ({ id, type }: Manager) => (type === 'management' || id === null ? undefined : id);

export function createPayments(context: PaymentContext): Payments {
  const { database, ledger, savedCards, audit, now } = context;

  async function prepare(tx: Transaction, caller: Caller, request: PaymentRequest): Promise<Order> {
    requireChargeable(context, request);
    const { saved_card_id, customer_id, recurring_type = 'unscheduled', ...order } = request;
    const terms = { ...order, application_id: caller.id, unique_order: 0 } as const;
    await requireOrderFree(context, tx, terms);
    const owner = { application_id: caller.id, customer_id: customer_id ?? undefined };
    const saved = await savedCards.hold(tx, owner, saved_card_id);
    if (!saved) {
      const message = `No card with this id is saved for this ${customer_id == null ? 'application' : 'customer'}.`;
      throw invalidInput([{ path: ['saved_card_id'], message }]);
    }
    authorize(caller, 'payment:create', saved.card);
    return {
      terms: {
        ...terms,
        customer_id: saved.customer_id,
        session_id: null,
        attempt: 1,
        network: saved.network,
        storage: 'stored',
        recurring_type,
      },
      card: saved.card,
      first: saved,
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
      const owner = ownerOf(caller) ?? payment?.application_id;
      if (!payment || payment.application_id !== owner) throw paymentNotFound();
      await audit.append(caller, readOf(payment));
      return presentPayment(await refresh(context, payment));
    },

    async list(manager, listing) {
      authorize(manager, 'payment:read');
      const { size } = listing;
      const found = await ledger.list(database.reader, ownerOf(manager), {
        ...listing,
        size: size + 1,
      });
      const page = found.slice(0, size);
      const last = found.length > size ? page.at(-1) : undefined;
      await audit.append(manager, ...page.map(readOf));
      const pagination = { page_size: size, next: last ? cursorOf(last) : null };
      return { pagination, data: page.map(presentPayment) };
    },

    settle: (...request) => settleByHand(context, ...request),

    async listCards(caller, customer_id) {
      authorize(caller, 'payment:read');
      authorizeType(caller, 'private');
      const cards = await savedCards.show(caller, { application_id: caller.id, customer_id });
      return { data: cards.map((card) => ({ ...presentCard(card, now()), customer_id })) };
    },
  };
}
