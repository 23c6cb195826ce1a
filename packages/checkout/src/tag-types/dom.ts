import type { CheckoutEventMap, CheckoutInstance, PaymentMethodType } from '../types.js';
import type { CheckoutMessages } from '../words/english.js';

/** The `<cloister-checkout>` tag. */
export interface CheckoutElement extends HTMLElement {
  /** The `client_token` of a checkout session. A new one starts the checkout afresh. */
  clientToken?: string | null;
  /** How long a held payment waits for the page, in milliseconds: 30,000 by default. */
  startTimeout?: number | null;
  /** Where a 3-D Secure challenge shows. `redirect` needs a `return_url` in the session. */
  challengeMode?: 'dialog' | 'redirect' | null;
  /** Texts to use in place of the built-in ones. */
  messages?: Partial<CheckoutMessages> | null;
  /** The `detail` of `cloister:ready`, for code that comes after that event. */
  readonly instance: CheckoutInstance | undefined;
}

interface VaultManagerElement extends HTMLElement {
  /** Leaves out the button, for a page that has its own. */
  hideSubmit?: boolean;
}

interface PaymentMethodElement extends HTMLElement {
  type?: PaymentMethodType | null;
}

interface LabelledElement extends HTMLElement {
  /** The text to show in place of the built-in one. */
  label?: string | null;
}

interface InputElement extends LabelledElement {
  placeholder?: string | null;
  /** Hides the label. A screen reader still says it. */
  hideLabel?: boolean;
}

interface BillingAddressElement extends HTMLElement {
  /** The two-letter code of the country that is selected until the shopper chooses. */
  country?: string | null;
}

/** Every tag that a page may write. The JSX types and the React components follow this list. */
export interface Tags {
  'cloister-checkout': CheckoutElement;
  'cloister-vault-manager': VaultManagerElement;
  'cloister-payment-method': PaymentMethodElement;
  'cloister-card-form': HTMLElement;
  'cloister-input-card-number': InputElement;
  'cloister-input-card-expiry': InputElement;
  'cloister-input-cvv': InputElement;
  'cloister-input-card-holder-name': InputElement;
  'cloister-card-brands': HTMLElement;
  'cloister-billing-address': BillingAddressElement;
  'cloister-input-save-card': LabelledElement;
  'cloister-card-form-submit': LabelledElement;
}

/** What a page may set on a tag, by the name of the property. `required` is an attribute only. */
export type SettingsOf<Name extends keyof Tags> = Omit<Tags[Name], keyof HTMLElement | 'instance'> &
  (Name extends 'cloister-input-card-holder-name' ? { required?: boolean } : unknown);

// Merging into these maps needs interfaces, though they add no member of their own.
/* eslint-disable @typescript-eslint/no-empty-object-type */
declare global {
  interface HTMLElementTagNameMap extends Tags {}
  interface GlobalEventHandlersEventMap extends CheckoutEventMap {}
}
