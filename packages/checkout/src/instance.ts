import { DEFAULT_CARD_TYPES, type CvvElementOptions } from '@cloister/elements';
import { Payments } from './payment/payments.js';
import { savedCard } from './payment/sources.js';
import type { Checkout } from './session/checkout.js';
import { PAYMENT_CARD } from './session/present.js';
import type { CheckoutInstance } from './types.js';

/** A saved card's code follows that card, and not the number in the form beside it. */
export function codeOptionsFor(network: string | null | undefined): CvvElementOptions {
  const isKnown = DEFAULT_CARD_TYPES.some(({ type }) => type === network);
  // Domestic networks have three digits, as Visa has.
  return { cardBrand: network ? (isKnown ? network : 'visa') : undefined };
}

/** The public face of a checkout, and the payments that call its callbacks. */
export function createInstance(checkout: Checkout): {
  instance: CheckoutInstance;
  payments: Payments;
} {
  const instance: CheckoutInstance = {
    setCardholderName(name) {
      checkout.cardholderName = name;
      checkout.host.refresh();
    },
    getPaymentMethods: () => [{ type: PAYMENT_CARD }],
    refreshSession: () => checkout.refreshSession(),
    vault: {
      async createCvvInput({ container, cardNetwork, placeholder }) {
        const options = { ...codeOptionsFor(cardNetwork), placeholder };
        const input = checkout.require().cloister.createElement('cvv', options);
        input.on('change', () => checkout.dismissFailure());
        checkout.codeInput?.unmount();
        checkout.codeInput = input;
        await input.mount(container);
        return input;
      },
      startPayment: async (id, options) => payments.start(savedCard(checkout, id, options?.cvv)),
      async delete(id) {
        await checkout.require().client.deleteCard(id);
        await checkout.refreshSession();
      },
    },
  };
  const payments = new Payments(checkout, instance);
  return { instance, payments };
}
