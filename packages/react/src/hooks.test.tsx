import { act, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { useRef } from 'react';
import { expect, test } from 'vitest';
import {
  CardElement,
  CardholderNameElement,
  CardNumberElement,
  CVVElement,
  ExpiryElement,
  useCardForm,
  useElementState,
} from './index.js';
import { renderWithKit } from './test-support/render.js';

const box = (name) => screen.getByRole('textbox', { name: new RegExp(name) });
const DATA = {
  number: '5555555555554444',
  expiration_month: 12,
  expiration_year: 2060,
  cvc: '123',
};

test('useElementState follows whichever element the ref holds', async () => {
  let state;
  let renders = 0;
  function Form({ isShown }) {
    const ref = useRef(null);
    state = useElementState(ref);
    renders++;
    return [isShown && <CardNumberElement key="own" ref={ref} />, <CVVElement key="other" />];
  }
  const { rerender } = await renderWithKit(<Form isShown={false} />);
  expect(state).toMatchObject({ isReady: false, isEmpty: true, isValid: false, error: null });

  await rerender(<Form isShown />);
  await userEvent.type(box('Card number'), '42');
  expect(state).toMatchObject({ isReady: true, isFocused: true, cardBrand: 'Visa' });
  await userEvent.tab();
  expect(state).toMatchObject({ isFocused: false, error: { code: 'INCOMPLETE' } });

  const rendersSoFar = renders;
  await userEvent.keyboard('123');
  expect(renders).toBe(rendersSoFar);

  await rerender(<Form isShown={false} />);
  expect(state).toMatchObject({ isReady: false, error: null });
});

const LAYOUTS = {
  'separate fields': ({ number, expiry, cvc }) => [
    <CardNumberElement key="number" ref={number} />,
    <ExpiryElement key="expiry" ref={expiry} />,
    <CVVElement key="cvc" ref={cvc} />,
  ],
  'one card': ({ card }) => <CardElement ref={card} />,
};

test.each(Object.keys(LAYOUTS))('useCardForm runs a form of %s', async (layout) => {
  let form;
  function Form() {
    form = useCardForm();
    return (
      <>
        {LAYOUTS[layout](form.refs)}
        <CardholderNameElement ref={form.refs.name} />
      </>
    );
  }
  const { cloister } = await renderWithKit(<Form />);
  const attempt = (call) => act(() => call().catch((error) => error));
  expect(form).toMatchObject({ isReady: true, isComplete: false });

  await userEvent.type(box('Card number'), DATA.number);
  expect((await attempt(form.createToken)).code).toBe('VALIDATION_ERROR');
  expect(form.errors).toMatchObject({ number: null, expiry: { code: 'REQUIRED' } });
  await waitFor(() => expect(document.activeElement).toBe(box('Expiry')));

  await userEvent.keyboard('1260');
  await userEvent.type(box('Security code'), '123');
  expect(form.isComplete).toBe(false);
  await userEvent.type(box('Name'), 'Zoë');
  expect(form).toMatchObject({ isComplete: true, cardBrandId: 'mastercard' });

  cloister.failNextRequest({ code: 'API_ERROR', status: 429 });
  await attempt(form.createTokenIntent);
  expect(form).toMatchObject({ isSubmitting: false, error: { code: 'API_ERROR', status: 429 } });

  let pending;
  act(() => void (pending = form.createToken({ metadata: { order: '1' } })));
  expect(form).toMatchObject({ isSubmitting: true, error: null });
  expect((await act(() => pending)).card.last4).toBe('4444');
  expect(cloister.stored).toMatchObject([
    { type: 'card', data: { ...DATA, cardholder_name: 'Zoë' }, metadata: { order: '1' } },
  ]);

  await act(async () => form.clear());
  expect(form).toMatchObject({ isComplete: false, isSubmitting: false, cardBrand: null });
});

test('useCardForm with no number says what to render', async () => {
  let form;
  const Form = () => ((form = useCardForm()), null);
  await renderWithKit(<Form />);
  const error = await act(() => form.createToken().catch((error) => error));
  expect(error.message).toContain('<CardNumberElement ref={refs.number} />');
});
