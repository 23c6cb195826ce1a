import type { Payment } from '../charges/ledger.js';
import { presentCard, presentPayment, presentToClient } from '../charges/present.js';
import type { SavedCard } from '../charges/saved-cards.js';
import { isAccepted } from './order.js';
import type { ClientSession, Outline, SessionReply } from './replies.js';
import { statusOf } from './status.js';
import type { Session } from './store.js';

function outlineOf(session: Session, latest: Payment | undefined, now: number): Outline {
  const { order_id, amount, currency, cvv_recapture } = session;
  const status = statusOf(session, latest, now);
  return {
    order_id,
    amount,
    currency,
    status,
    cvv_recapture: cvv_recapture === 1,
    three_d_secure: session.three_d_secure ?? undefined,
    return_url: session.return_url ?? undefined,
    accepted_brands: session.accepted_brands?.split(','),
    collect_billing_address: session.collect_billing_address === 1 || undefined,
  };
}

export function presentSession(
  session: Session,
  latest: Payment | undefined,
  now: number,
): SessionReply {
  return {
    id: session.id,
    ...outlineOf(session, latest, now),
    customer_id: session.customer_id,
    unique_order: session.unique_order === 1,
    payment: latest ? presentPayment(latest) : null,
    created_at: new Date(session.created_at).toISOString(),
    expires_at: new Date(session.open_until).toISOString(),
  };
}

export function presentClientSession(
  session: Session,
  latest: Payment | undefined,
  cards: readonly SavedCard[],
  now: number,
): ClientSession {
  return {
    ...outlineOf(session, latest, now),
    can_save_card: session.customer_id !== null,
    saved_cards: cards
      .filter(({ card }) => isAccepted(session, card))
      .map((card) => presentCard(card, now)),
    payment: latest ? presentToClient(latest) : null,
  };
}
