import type * as Elements from '@cloister/elements';
import { createComponent } from './create-component.js';

// Each name is a type too, that of the component's ref: `useRef<CVVElement>(null)`.

/** A card number. */
export const CardNumberElement = /* @__PURE__ */ createComponent('cardNumber', 'CardNumberElement');
export type CardNumberElement = Elements.CardNumberElement;

/** A card's expiry date. */
export const ExpiryElement = /* @__PURE__ */ createComponent('expiry', 'ExpiryElement');
export type ExpiryElement = Elements.ExpiryElement;

/** A card's security code. It follows the brand of the number in its form. */
export const CVVElement = /* @__PURE__ */ createComponent('cvv', 'CVVElement');
export type CVVElement = Elements.CvvElement;

/** Any sensitive text. */
export const TextElement = /* @__PURE__ */ createComponent('text', 'TextElement');
export type TextElement = Elements.TextElement;

/** The name on a card. */
export const CardholderNameElement = /* @__PURE__ */ createComponent(
  'cardholderName',
  'CardholderNameElement',
);
export type CardholderNameElement = Elements.CardholderNameElement;

/** Number, expiry and security code in one. */
export const CardElement = /* @__PURE__ */ createComponent('card', 'CardElement');
export type CardElement = Elements.CardElement;

/** A stored card, shown to its owner. */
export const CardDisplayElement = /* @__PURE__ */ createComponent(
  'cardDisplay',
  'CardDisplayElement',
);
export type CardDisplayElement = Elements.CardDisplayElement;

/** A button that copies a value which the page does not see. */
export const CopyButtonElement = /* @__PURE__ */ createComponent('copyButton', 'CopyButtonElement');
export type CopyButtonElement = Elements.CopyButtonElement;
