import type { CheckoutElement } from '@cloister/checkout';

export const checkout: CheckoutElement = document.createElement('cloister-checkout');
checkout.addEventListener('cloister:payment-success', ({ detail }) => detail.payment.orderId);

document.createElement('cloister-input-cvv').hideLabel = true;
document.createElement('cloister-vault-manager').hideSubmit = true;
// @ts-expect-error A button has no placeholder.
document.createElement('cloister-card-form-submit').placeholder = 'Pay';
// @ts-expect-error There is no such way to pay.
document.createElement('cloister-payment-method').type = 'CHEQUE';
