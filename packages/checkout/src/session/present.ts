import type { PaymentEventDetail, PaymentSuccess, VaultedPayment } from '../types.js';
import type { PaymentRecord, SavedCard } from './vault-client.js';

export const PAYMENT_CARD = 'PAYMENT_CARD';

export const stamp = (): PaymentEventDetail => ({
  paymentMethodType: PAYMENT_CARD,
  timestamp: Date.now(),
});

/** The `detail` of an event about a payment that the vault has. */
export function detailOf({ id, order_id, card }: PaymentRecord): PaymentSuccess {
  const paymentMethodData = { last4Digits: card.last4, network: card.network };
  return { ...stamp(), payment: { id, orderId: order_id, paymentMethodData } };
}

export function presentSavedCard(card: SavedCard): VaultedPayment {
  return {
    id: card.id,
    paymentMethodType: PAYMENT_CARD,
    isExpired: card.is_expired ?? false,
    paymentMethodData: {
      last4Digits: card.last4,
      network: card.network,
      expirationMonth: card.expiration_month,
      expirationYear: card.expiration_year,
    },
  };
}
