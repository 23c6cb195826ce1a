import { amountsOf } from '../amounts.js';
import { CHOOSABLE_NETWORKS } from '../networks.js';
import type { Charge } from '../processor.js';

/** The fields of a form, under names such as `card[number]`. */
export type Form = Record<string, string | number | boolean | undefined>;

// From "Supported currencies" in Stripe's documentation.
export const { refuseAmount, amountFor } = amountsOf({
  name: 'Stripe',
  most: 99_999_999,
  shifts: { ISK: 2, UGX: 2, MGA: -2 },
  inTens: ['BHD', 'JOD', 'KWD', 'OMR', 'TND'],
});

/** Only the charge says what 3-D Secure came to, and has the network's ids. */
export const WITH_CHARGE: Form = { 'expand[0]': 'latest_charge' };

export function paymentMethodOf({ source, billingAddress }: Charge): Form {
  return {
    type: 'card',
    'card[number]': source.number,
    'card[exp_month]': source.expirationMonth,
    'card[exp_year]': source.expirationYear,
    'card[cvc]': source.cvc,
    'billing_details[name]': source.type === 'card' ? source.holderName : undefined,
    'billing_details[address][country]': billingAddress?.country,
    'billing_details[address][postal_code]': billingAddress?.postalCode,
  };
}

/** An intent that is yet to be confirmed, but for its amount and payment method. */
export function intentOf(charge: Charge): Form {
  const mode = charge.threeDSecure?.mode;
  return {
    currency: charge.currency.toLowerCase(),
    'allowed_payment_method_types[0]': 'card',
    capture_method: 'automatic',
    setup_future_usage: charge.storage === 'first' ? 'off_session' : undefined,
    'metadata[payment_id]': charge.paymentId,
    'metadata[order_id]': charge.orderId,
    'metadata[recurring_type]': charge.recurringType,
    'payment_method_options[card][network]': CHOOSABLE_NETWORKS[charge.network ?? ''],
    'payment_method_options[card][request_three_d_secure]': mode === 'always' ? 'challenge' : mode,
  };
}

export function confirmationOf({ threeDSecure, initiator }: Charge): Form {
  return {
    ...WITH_CHARGE,
    return_url: threeDSecure?.returnUrl,
    error_on_requires_action: threeDSecure ? undefined : true,
    off_session: initiator === 'merchant' || undefined,
  };
}
