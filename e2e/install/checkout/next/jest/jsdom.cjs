/** @jest-environment jsdom */
/* global jest, test, expect */
/* eslint-disable @typescript-eslint/no-require-imports -- Jest has no transform here. */
const { act, createElement } = require('react');
const { createRoot } = require('react-dom/client');

globalThis.IS_REACT_ACT_ENVIRONMENT = true;

test('the tag draws itself, and its events reach a handler', async () => {
  require('@cloister/checkout');
  const { Checkout } = require('@cloister/checkout/react');
  const onPaymentSuccess = jest.fn();
  const root = createRoot(document.body.appendChild(document.createElement('div')));
  await act(async () => root.render(createElement(Checkout, { onPaymentSuccess })));

  const tag = document.querySelector('cloister-checkout');
  expect(tag.shadowRoot.querySelector('[part=loading]')).not.toBeNull();
  const event = new CustomEvent('cloister:payment-success');
  tag.dispatchEvent(event);
  expect(onPaymentSuccess.mock.calls).toEqual([[event]]);
});
