import type { CheckoutElement } from '@cloister/checkout';
import { createRef } from 'react';

export const right = (
  <cloister-checkout ref={createRef<CheckoutElement>()} client-token="ct" start-timeout={500}>
    <cloister-vault-manager hide-submit class="saved" />
    <cloister-payment-method type="PAYMENT_CARD" key="card" style={{ margin: 0 }}>
      <cloister-card-form>
        <cloister-input-card-number label="Card" aria-label="Your card" />
        <cloister-input-card-expiry placeholder="MM/YY" />
        <cloister-input-cvv hide-label />
        <cloister-input-card-holder-name required />
        <cloister-card-brands />
        <cloister-billing-address country="DE" />
        <cloister-input-save-card label="Keep it" />
        <cloister-card-form-submit onClick={({ currentTarget }) => currentTarget.label} />
      </cloister-card-form>
    </cloister-payment-method>
  </cloister-checkout>
);

export const wrong = [
  // @ts-expect-error A token is text.
  <cloister-checkout client-token={1} />,
  // @ts-expect-error There is no such mode.
  <cloister-checkout challenge-mode="popup" />,
  // @ts-expect-error React 18 would turn the flag on.
  <cloister-input-cvv hide-label={false} />,
  // @ts-expect-error Only a name can be optional.
  <cloister-input-cvv required />,
  // @ts-expect-error There is no such tag.
  <cloister-input-card />,
];
