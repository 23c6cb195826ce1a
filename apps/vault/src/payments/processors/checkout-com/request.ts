import type { Charge } from '../processor.js';

/** The token service of each brand whose network tokens Checkout.com takes. */
export const TOKEN_TYPES: Partial<Record<string, string>> = { visa: 'vts', mastercard: 'mdes' };

/** The networks that it lets a shopper choose. It routes any other card as it sees fit. */
const SCHEMES: Partial<Record<string, string>> = {
  visa: 'visa',
  mastercard: 'mastercard',
  'cartes-bancaires': 'cartes_bancaires',
};

function sourceOf({ source, storage }: Charge): object {
  const shared = {
    type: source.type,
    expiry_month: source.expirationMonth,
    expiry_year: source.expirationYear,
    cvv: source.cvc,
    stored: storage === 'stored',
    // It is true unless it is said, and Checkout.com would keep a card without consent.
    store_for_future_use: storage !== 'none',
  };
  if (source.type === 'card') return { ...shared, number: source.number, name: source.holderName };
  const { number: token, brand, cryptogram, eci } = source;
  return { ...shared, token, token_type: TOKEN_TYPES[brand], cryptogram, eci };
}

/** The body of `POST /payments`, but for the amount and the channel. */
export function paymentRequestOf(charge: Charge): object {
  const byMerchant = charge.initiator === 'merchant';
  const scheme = SCHEMES[charge.network ?? ''];
  return {
    source: sourceOf(charge),
    currency: charge.currency,
    // An order may have several attempts, and a look-up must find this one.
    reference: charge.paymentId,
    metadata: { order_id: charge.orderId },
    capture: true,
    merchant_initiated: byMerchant,
    // "Recurring" promises a fixed schedule, of which the vault knows nothing.
    payment_type: byMerchant ? 'Unscheduled' : 'Regular',
    previous_payment_id: byMerchant ? charge.previousNetworkTransactionId : undefined,
    processing: scheme && { preferred_scheme: scheme },
    // Otherwise a soft decline becomes a payment that waits for a redirect.
    '3ds': { enabled: false, allow_upgrade: false },
  };
}
