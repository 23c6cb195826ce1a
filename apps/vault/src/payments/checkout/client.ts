import { VaultError } from '../../platform/index.js';
import { abandonChallenge } from '../charges/challenge.js';
import { paymentNotFound, type PaymentContext } from '../charges/context.js';
import type { Payment } from '../charges/ledger.js';
import { payOnce, type Attempt } from '../charges/pay-once.js';
import { presentToClient } from '../charges/present.js';
import { reconcile } from '../charges/reconcile.js';
import type { ClientPayment } from '../charges/replies.js';
import { refresh } from '../charges/resolve.js';
import { OrderTaken, rivalsOf } from '../charges/unique-order.js';
import type { Shopper } from './access.js';
import { orderFor } from './order.js';
import { presentClientSession } from './present.js';
import type { ClientSession } from './replies.js';
import type { CardChoice } from './schemas.js';
import { sessionEnded, statusOf } from './status.js';
import type { Session, SessionStore } from './store.js';

/** What a page does with its session. After expiry, it may only learn how a payment ended. */
export interface CheckoutClient {
  readSession(shopper: Shopper): Promise<ClientSession>;
  pay(shopper: Shopper, choice: CardChoice, key?: string): Promise<Attempt<ClientPayment>>;
  readPayment(shopper: Shopper, id: string): Promise<ClientPayment>;
  /** Gives up a payment's challenge. If it has been answered by then, that outcome stands. */
  cancelChallenge(shopper: Shopper, id: string): Promise<ClientPayment>;
  deleteSavedCard(shopper: Shopper, id: string): Promise<void>;
}

export function createCheckoutClient(context: PaymentContext, store: SessionStore): CheckoutClient {
  const { database, ledger, savedCards, now } = context;
  const { reader } = database;
  const hasExpired = ({ open_until }: Session) => open_until <= now();

  const abandon = async (payment: Payment) =>
    refresh(context, await abandonChallenge(context, payment));

  async function paymentOf({ session }: Shopper, id: string): Promise<Payment> {
    const payment = await ledger.find(reader, 'id', id);
    if (payment?.session_id !== session.id) throw paymentNotFound();
    return payment;
  }

  /** A shopper who pays a unique order here has left any challenge that it had in another session. */
  async function abandonRivals(session: Session): Promise<void> {
    for (const { id, challenge_url } of await rivalsOf(reader, session)) {
      if (challenge_url === null) continue;
      const rival = await ledger.find(reader, 'id', id);
      if (rival) await abandon(rival);
    }
  }

  return {
    async readSession({ caller, session }) {
      const stored = await ledger.latestOf(reader, session.id);
      const latest = stored && (await refresh(context, stored));
      const time = now();
      if (statusOf(session, latest, time) === 'expired') throw sessionEnded();
      const cards = hasExpired(session) ? [] : await savedCards.show(caller, session);
      return presentClientSession(session, latest, cards, time);
    },

    async pay({ caller, session: known }, choice, key) {
      const earlier = await ledger.latestOf(reader, known.id);
      // Its challenge may be open still, and must not be answered beside the next payment.
      if (earlier && earlier.status !== 'authorized') await reconcile(context, earlier);
      const attempt = () =>
        payOnce(context, caller, key, async (tx) => {
          // Read again, as the backend may have patched it since the secret was checked.
          const session = await store.hold(tx, caller.id);
          const latest = await ledger.latestOf(tx, caller.id);
          if (!session || statusOf(session, latest, now()) === 'expired') throw sessionEnded();
          return orderFor(context, tx, session, latest, choice);
        });
      const { payment, isNew } = await attempt().catch(async (error: unknown) => {
        if (!(error instanceof OrderTaken)) throw error;
        await abandonRivals(known);
        return attempt();
      });
      return { payment: presentToClient(payment), isNew };
    },

    async readPayment(shopper, id) {
      return presentToClient(await refresh(context, await paymentOf(shopper, id)));
    },

    async cancelChallenge(shopper, id) {
      return presentToClient(await abandon(await paymentOf(shopper, id)));
    },

    async deleteSavedCard({ caller, session }, id) {
      if (hasExpired(session)) throw sessionEnded();
      if (await database.write((tx) => savedCards.delete(tx, caller, session, id))) return;
      throw new VaultError('not_found', 'This customer has no saved card with this id.');
    },
  };
}
