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

/** An international bank account number. */
export const IbanElement = /* @__PURE__ */ createComponent('iban', 'IbanElement');
export type IbanElement = Elements.IbanElement;

/** The routing number of a bank in the United States. */
export const RoutingNumberElement = /* @__PURE__ */ createComponent(
  'routingNumber',
  'RoutingNumberElement',
);
export type RoutingNumberElement = Elements.RoutingNumberElement;

/** The number of a bank account in the United States. */
export const AccountNumberElement = /* @__PURE__ */ createComponent(
  'accountNumber',
  'AccountNumberElement',
);
export type AccountNumberElement = Elements.AccountNumberElement;

/** A Social Security number, hidden once the user leaves it. */
export const SsnElement = /* @__PURE__ */ createComponent('ssn', 'SsnElement');
export type SsnElement = Elements.SsnElement;

/** A day of the calendar, such as a date of birth. */
export const DateElement = /* @__PURE__ */ createComponent('date', 'DateElement');
export type DateElement = Elements.DateElement;

/** A PIN, hidden as it is typed. */
export const PinElement = /* @__PURE__ */ createComponent('pin', 'PinElement');
export type PinElement = Elements.PinElement;
