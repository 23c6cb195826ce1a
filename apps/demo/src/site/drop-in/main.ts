import '@cloister/checkout';
import type { CheckoutElement } from '@cloister/checkout';
import { fetchPayment, openCheckout, renew, type ShopPayment } from '../shared/backend.js';
import { byId, messageOf } from '../shared/dom.js';
import { logEntry } from '../shared/event-log.js';
import { showStatus } from '../shared/status.js';

const EVENT_NAMES = [
  'ready',
  'methods-update',
  'state-change',
  'bin-data-loading-change',
  'bin-data-available',
  'card-network-change',
  'card-success',
  'card-error',
  'payment-start',
  'challenge-start',
  'challenge-end',
  'payment-success',
  'payment-failure',
  'vault-methods-update',
  'vault-selection-change',
] as const;

/** Holds the client token during a challenge, so that a reload comes back to the same order. */
const ORDER_IN_HAND = 'order';

const checkout = document.querySelector('cloister-checkout') as CheckoutElement;
const terms = byId('terms') as HTMLInputElement;
const status = byId('status');
const showFailure = (error: unknown): void => showStatus(status, 'failure', messageOf(error));
let savedCard: string | null | undefined;

function showPayment(payment: ShopPayment): void {
  byId('payment').textContent = JSON.stringify(payment, null, 2);
  savedCard = payment.saved_card_id;
  byId('renew').hidden = !savedCard;
}

async function startOrder(): Promise<void> {
  byId('next').hidden = true;
  showStatus(status, 'none');
  checkout.clientToken = null;
  checkout.clientToken = (await openCheckout()).client_token;
}

for (const name of EVENT_NAMES) {
  checkout.addEventListener(`cloister:${name}`, ({ detail }) =>
    byId('events').prepend(logEntry(name, '', name === 'ready' ? {} : detail)),
  );
}

checkout.addEventListener('cloister:payment-start', (event) => {
  event.preventDefault();
  showStatus(status, 'none');
  if (terms.checked) event.detail.continuePaymentCreation();
  else {
    event.detail.abortPaymentCreation();
    showFailure('Accept the terms to pay.');
  }
});

checkout.addEventListener('cloister:challenge-start', () =>
  sessionStorage.setItem(ORDER_IN_HAND, checkout.clientToken ?? ''),
);
checkout.addEventListener('cloister:state-change', ({ detail }) => {
  if (detail.isSuccessful || detail.paymentFailure || detail.sdkError)
    sessionStorage.removeItem(ORDER_IN_HAND);
});

checkout.addEventListener('cloister:payment-success', ({ detail }) => {
  fetchPayment(detail.payment.id)
    .then(showPayment, showFailure)
    .finally(() => (byId('next').hidden = false));
});

byId('again').addEventListener('click', () => void startOrder().catch(showFailure));
byId('renew').addEventListener('click', () => {
  renew(savedCard ?? '').then((payment) => {
    showPayment(payment);
    showStatus(status, 'success', `The backend charged the saved card: ${payment.status}.`);
  }, showFailure);
});

checkout.clientToken = sessionStorage.getItem(ORDER_IN_HAND);
if (!checkout.clientToken) startOrder().catch(showFailure);
