import {
  CardholderNameElement,
  CardNumberElement,
  CloisterError,
  CVVElement,
  ExpiryElement,
  useCardForm,
} from '@cloister/react';
import { useState, type ReactElement } from 'react';
import { fetchMaskedToken } from '../shared/backend.js';
import { messageOf } from '../shared/dom.js';
import { Control } from './control.js';

export function SaveCard(): ReactElement {
  const { refs, errors, createToken, ...form } = useCardForm();
  const [token, setToken] = useState('No token yet.');
  const [status, setStatus] = useState({ kind: 'none', message: '' });

  async function save(): Promise<void> {
    if (form.isSubmitting) return;
    try {
      const { id } = await createToken();
      setToken(await fetchMaskedToken(id));
      setStatus({ kind: 'success', message: `Your card is now token ${id}.` });
    } catch (error) {
      const isMistake = error instanceof CloisterError && error.code === 'VALIDATION_ERROR';
      const message = isMistake ? 'Check your card details.' : messageOf(error);
      setStatus({ kind: 'failure', message });
    }
  }

  const { isReady, isComplete, isSubmitting, cardBrand } = form;
  const shownState = { isReady, isComplete, isSubmitting, cardBrand, errors };
  return (
    <>
      <form
        className="panel checkout"
        onSubmit={(event) => {
          event.preventDefault();
          void save();
        }}
      >
        <h1>Save a card</h1>
        <Control id="name" label="Name on card" error={errors.name}>
          <CardholderNameElement id="name" className="field" ref={refs.name} />
        </Control>
        <Control id="number" label="Card number" error={errors.number}>
          <CardNumberElement id="number" className="field" ref={refs.number} />
        </Control>
        <div className="pair">
          <Control id="expiry" label="Expiry date" error={errors.expiry}>
            <ExpiryElement id="expiry" className="field" ref={refs.expiry} />
          </Control>
          <Control id="cvc" label="Security code" error={errors.cvc}>
            <CVVElement id="cvc" className="field" ref={refs.cvc} />
          </Control>
        </div>
        <button className="primary" aria-disabled={isSubmitting}>
          Save {cardBrand ?? 'card'}
        </button>
        <p className="status" role="status" data-kind={status.kind}>
          {status.message}
        </p>
        <p className="hint">
          Type any name, <code>4242</code> four times, any future date and any code.
        </p>
      </form>

      <div className="stack">
        <section className="panel">
          <h2>What useCardForm() returns</h2>
          <pre id="state" className="code" tabIndex={0}>
            {JSON.stringify(shownState, null, 2)}
          </pre>
        </section>
        <section className="panel">
          <h2>What the shop’s backend reads</h2>
          <pre id="token" className="code" tabIndex={0}>
            {token}
          </pre>
        </section>
      </div>
    </>
  );
}
