import type { CheckoutElement } from '@cloister/checkout';
import { Checkout, InputCardHolderName, InputCvv } from '@cloister/checkout/react';
import { createRef } from 'react';

export const right = (
  <Checkout
    ref={createRef<CheckoutElement>()}
    clientToken={null}
    messages={{ paid: 'Done' }}
    challengeMode="redirect"
    onChallengeEnd={({ detail }) => detail.payment.id}
    onReady={({ detail }) => detail.refreshSession()}
    onPaymentSuccess={({ detail }) => detail.payment.orderId}
  >
    <InputCardHolderName required={false} hideLabel className="name" />
    <InputCvv ref={createRef<HTMLElementTagNameMap['cloister-input-cvv']>()} />
  </Checkout>
);

export const wrong = [
  // @ts-expect-error A success has no error.
  <Checkout onPaymentSuccess={({ detail }) => detail.error} />,
  // @ts-expect-error There is no such event.
  <Checkout onPaymentDone={() => null} />,
  // @ts-expect-error There is no such text.
  <Checkout messages={{ payed: 'Done' }} />,
  // @ts-expect-error The instance is the tag's to give.
  <Checkout instance={undefined} />,
  // @ts-expect-error Only a name can be optional.
  <InputCvv required />,
];
