import { Checkout, type CheckoutProps } from '@cloister/checkout/react';
import { createElement } from 'react';

const props: CheckoutProps = { onPaymentFailure: ({ detail }) => detail.error.code };
export const checkout = createElement(Checkout, props);
