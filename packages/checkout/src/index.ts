import { defineTags } from './tags.js';
import type { CheckoutEventMap, CheckoutInstance } from './types.js';
import type { CheckoutMessages } from './words/english.js';

export type * from './types.js';
export type { CheckoutMessages };

/** The `<cloister-checkout>` tag. */
export interface CheckoutElement extends HTMLElement {
  /** The `client_token` of a checkout session. A new one starts the checkout afresh. */
  clientToken?: string | null;
  /** How long a held payment waits for the page, in milliseconds: 30,000 by default. */
  startTimeout?: number | null;
  /** Texts to use in place of the built-in ones. */
  messages?: Partial<CheckoutMessages> | null;
  /** The `detail` of `cloister:ready`, for code that comes after that event. */
  readonly instance: CheckoutInstance | undefined;
}

declare global {
  interface HTMLElementTagNameMap {
    'cloister-checkout': CheckoutElement;
  }
  // Merging into this map needs an interface, though it adds no member of its own.
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type
  interface GlobalEventHandlersEventMap extends CheckoutEventMap {}
}

defineTags();
