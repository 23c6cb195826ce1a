import type { InputState } from '@cloister/rules';
import type { CloisterError } from '../../error.js';
import type { CloisterElement } from '../../types/elements.js';
import type { CardState, EventDetail, IbanState } from '../../types/events.js';
import type { Token, TokenIntent } from '../../types/tokens.js';
import type { FieldOptions, FieldType, TokenOptions } from './options.js';

/** What any control of a form has. */
type FormControl = Pick<
  HTMLInputElement,
  | 'disabled'
  | 'form'
  | 'labels'
  | 'validity'
  | 'validationMessage'
  | 'willValidate'
  | 'checkValidity'
  | 'reportValidity'
  | 'setCustomValidity'
>;

/** The `<cloister-field>` tag: one secure input and its error. */
export interface CloisterFieldElement
  extends HTMLElement, FormControl, Omit<FieldOptions, keyof HTMLElement> {
  type: FieldType;
  /** The SDK's element, for its state and its other events. A change of a fixed option replaces it. */
  readonly element: CloisterElement | null;
}

/** The `<cloister-token>` tag: makes a token of its fields when its form is submitted. */
export interface CloisterTokenElement extends HTMLElement, FormControl, TokenOptions {
  /** The name of the token's id in the form's data. */
  name: string;
  /** The token's type, such as `card`. */
  type: string;
  /** The token that the form was last sent with. Null after an edit. */
  readonly token: Token | TokenIntent | null;
  /** That token's id, or `''`. */
  readonly value: string;
  /** Has the next submit make a new token. Call it when your server has declined the last. */
  renew(): void;
}

/** The events of the tags. All of them bubble. */
export interface TagEventMap {
  /** A field takes input. */
  'cloister-ready': CustomEvent<EventDetail>;
  /** A field was edited, or its state has changed. */
  'cloister-change': CustomEvent<EventDetail & InputState & Partial<CardState & IbanState>>;
  /** A token was made, and the form is about to be sent. */
  'cloister-token': CustomEvent<Token | TokenIntent>;
  /** A tag has failed. `preventDefault()` keeps it from showing its own message. */
  'cloister-error': CustomEvent<CloisterError>;
}

declare global {
  interface HTMLElementTagNameMap {
    'cloister-field': CloisterFieldElement;
    'cloister-token': CloisterTokenElement;
  }
  // Merging into this map needs an interface, though it adds no member of its own.
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type
  interface GlobalEventHandlersEventMap extends TagEventMap {}
}
