import type { Payment, VaultedPayment } from '../types.js';
import type { PaymentRecord, SavedCard } from './vault-client.js';

export const PAYMENT_CARD = 'PAYMENT_CARD';

export function presentPayment({ id, order_id, card }: PaymentRecord): Payment {
  const paymentMethodData = { last4Digits: card.last4, network: card.network };
  return { id, orderId: order_id, paymentMethodData };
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
