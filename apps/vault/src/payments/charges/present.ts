import type { SaveFailureCode } from '../../platform/index.js';
import { hasExpired } from '../network-tokens/providers/provider.js';
import { FAILURE_MESSAGES } from '../processors/failures.js';
import { describeCard } from './card.js';
import type { Payment } from './ledger.js';
import type { CardReply, ClientPayment, PaymentReply } from './replies.js';
import type { SavedCard } from './saved-cards.js';

const SAVE_FAILURES: Record<SaveFailureCode, string> = {
  card_unavailable: "The card's token intent was deleted or expired before the outcome was known.",
  token_refused:
    "The customer has saved this number before, and that token's mask, fingerprint or search index fails on the new data. The token is unchanged.",
  vault_error: "The vault failed to save the card. Its log has more under this payment's id.",
};

export const initiatorOf = ({ session_id }: Payment): PaymentReply['initiator'] =>
  session_id === null ? 'merchant' : 'customer';

function threeDSecureOf(payment: Payment): Pick<ClientPayment, 'next_action' | 'three_d_secure'> {
  const { return_to, challenge_url: url, challenge_until: until, was_challenged } = payment;
  if (return_to === null) return {};
  return {
    next_action:
      url && until ? { type: 'challenge', url, expires_at: new Date(until).toISOString() } : null,
    three_d_secure: {
      challenged: was_challenged === null ? until !== null : was_challenged === 1,
      liability_shifted: payment.liability_shifted === 1,
    },
  };
}

export function presentToClient(payment: Payment): ClientPayment {
  const { id, order_id, status, last4, brand, network, failure_code: code } = payment;
  const failure = code && { code, message: FAILURE_MESSAGES[code] };
  const card = { last4, network: network ?? brand };
  return { id, order_id, status, card, failure, ...threeDSecureOf(payment) };
}

export function presentPayment(payment: Payment): PaymentReply {
  const code = payment.save_failure_code;
  return {
    ...presentToClient(payment),
    amount: payment.amount,
    currency: payment.currency,
    customer_id: payment.customer_id,
    application_id: payment.application_id,
    checkout_session_id: payment.session_id,
    initiator: initiatorOf(payment),
    recurring_type: payment.recurring_type,
    decline_code: payment.decline_code,
    can_retry: payment.can_retry === null ? null : payment.can_retry === 1,
    credential: payment.credential,
    saved_card_id: payment.saved_card_id,
    save_failure: code && { code, message: SAVE_FAILURES[code] },
    processor: payment.processor,
    processor_reference: payment.processor_reference,
    network_transaction_id: payment.network_transaction_id,
    network_link_id: payment.network_link_id,
    created_at: new Date(payment.created_at).toISOString(),
    settled_at: payment.settled_at === null ? null : new Date(payment.settled_at).toISOString(),
  };
}

export function presentCard({ card, network }: SavedCard, now: number): CardReply {
  const { brand, last4 } = describeCard(card);
  const { expiration_month, expiration_year } = card.data;
  const expiry = { expiration_month, expiration_year, is_expired: hasExpired(card.data, now) };
  return { id: card.id, network: network ?? brand, last4, ...expiry };
}
