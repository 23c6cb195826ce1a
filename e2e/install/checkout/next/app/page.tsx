import {
  CardForm,
  CardFormSubmit,
  Checkout,
  InputCardExpiry,
  InputCardNumber,
  InputCvv,
} from '@cloister/checkout/react';
import { createSession } from '../session';

export default async function Page() {
  return (
    <Checkout clientToken={await createSession()} id="till" className="narrow">
      <CardForm>
        <InputCardNumber label="Your card" />
        <InputCardExpiry hideLabel={false} />
        <InputCvv hideLabel />
        <CardFormSubmit label="Subscribe" />
      </CardForm>
      <p slot="checkout-complete">Welcome aboard.</p>
    </Checkout>
  );
}
