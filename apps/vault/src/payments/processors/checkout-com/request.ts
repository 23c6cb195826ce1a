import { amountsOf } from '../amounts.js';
import { CHOOSABLE_NETWORKS } from '../networks.js';
import type { Charge } from '../processor.js';

// From "Format the amount value" in Checkout.com's documentation.
export const { refuseAmount, amountFor } = amountsOf({
  name: 'Checkout.com',
  most: 999_999_999,
  shifts: { CLP: 2 },
  inTens: ['BHD', 'IQD', 'JOD', 'KWD', 'LYD', 'OMR', 'TND'],
});

const PAYMENT_TYPES = {
  subscription: 'Recurring',
  instalment: 'Installment',
  unscheduled: 'Unscheduled',
};

/** A payment's id in RFC 4648's base32. Amex takes 30 characters, and a UUID has 36. */
export function referenceOf(paymentId: string): string {
  const bits = BigInt(`0x${paymentId.replaceAll('-', '')}`) << 2n;
  const digits = bits.toString(32).padStart(26, '0');
  return digits.replace(/./g, (digit) =>
    'ABCDEFGHIJKLMNOPQRSTUVWXYZ234567'.charAt(parseInt(digit, 32)),
  );
}

/** The token service of each brand whose network tokens Checkout.com takes. */
export const TOKEN_TYPES: Partial<Record<string, string>> = { visa: 'vts', mastercard: 'mdes' };

function sourceOf({ source, storage, billingAddress: address }: Charge): object {
  const shared = {
    type: source.type,
    expiry_month: source.expirationMonth,
    expiry_year: source.expirationYear,
    cvv: source.cvc,
    billing_address: address && { country: address.country, zip: address.postalCode },
    stored: storage === 'stored',
    // It is true unless it is said, and Checkout.com would keep a card without consent.
    store_for_future_use: storage !== 'none',
  };
  if (source.type === 'card') return { ...shared, number: source.number, name: source.holderName };
  const { number: token, brand, cryptogram, eci } = source;
  return { ...shared, token, token_type: TOKEN_TYPES[brand], cryptogram, eci };
}

function threeDSecureOf({ threeDSecure }: Charge): object {
  // Otherwise a soft decline becomes a payment that waits for a redirect.
  if (!threeDSecure) return { capture: true, '3ds': { enabled: false, allow_upgrade: false } };
  const { mode, returnUrl } = threeDSecure;
  const challenge_indicator = mode === 'always' ? 'challenge_requested' : 'no_preference';
  return {
    // A challenge cannot be cancelled. If the vault captures, an answer that comes late takes nothing.
    capture: false,
    '3ds': { enabled: true, challenge_indicator },
    success_url: returnUrl,
    failure_url: returnUrl,
  };
}

/** The body of `POST /payments`, but for the amount and the channel. */
export function paymentRequestOf(charge: Charge): object {
  const byMerchant = charge.initiator === 'merchant';
  const preferred_scheme = CHOOSABLE_NETWORKS[charge.network ?? ''];
  const scheme_transaction_link_id = byMerchant ? charge.previousNetworkLinkId : undefined;
  return {
    source: sourceOf(charge),
    currency: charge.currency,
    // An order may have several attempts, and a look-up must find this one.
    reference: referenceOf(charge.paymentId),
    metadata: { order_id: charge.orderId, payment_id: charge.paymentId },
    merchant_initiated: byMerchant,
    payment_type: byMerchant ? PAYMENT_TYPES[charge.recurringType ?? 'unscheduled'] : 'Regular',
    previous_payment_id: byMerchant ? charge.previousNetworkTransactionId : undefined,
    processing: (preferred_scheme ?? scheme_transaction_link_id) && {
      preferred_scheme,
      scheme_transaction_link_id,
    },
    ...threeDSecureOf(charge),
  };
}
