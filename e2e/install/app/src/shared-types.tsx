// Only type-checked: what one entry makes, the others must accept.
import '@cloister/checkout';
import { Cloister, VISA, type CloisterInstance } from '@cloister/elements';
import { createTestCloister } from '@cloister/elements/testing';
import { TestCloisterProvider } from '@cloister/react/testing';

const kit = createTestCloister();
const expiry = kit.createElement('expiry');

export const instance: CloisterInstance = kit;
export const provider = <TestCloisterProvider cloister={kit} />;
export const token = Cloister('key').tokens.create({
  type: 'card',
  data: {
    number: kit.createElement('cardNumber', { cardTypes: [VISA] }),
    expiration_month: expiry.month(),
    expiration_year: expiry.year(),
  },
});

// @ts-expect-error A text element has no icon.
kit.createElement('text', { iconPosition: 'left' });
// @ts-expect-error The types that come from private packages are not `any`.
kit.createElement('cardNumber', { iconPosition: 'above' });

document.addEventListener('cloister:payment-success', ({ detail }) => detail.payment.orderId);
