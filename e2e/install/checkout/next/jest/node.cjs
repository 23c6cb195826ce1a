/* global test, expect */
/* eslint-disable @typescript-eslint/no-require-imports -- Jest has no transform here. */
const { createElement } = require('react');
const { renderToString } = require('react-dom/server');

test('the package loads and renders with no DOM', () => {
  require('@cloister/checkout');
  const { Checkout } = require('@cloister/checkout/react');
  expect(renderToString(createElement(Checkout))).toBe('<cloister-checkout></cloister-checkout>');
});
