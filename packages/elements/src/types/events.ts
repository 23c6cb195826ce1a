import type {
  CopyOutcome,
  ElementKind,
  Failure,
  KeyPress,
  NetworkChange,
} from '@cloister/protocol';
import type {
  BinState,
  CardDetails,
  CardFieldError,
  IbanDetails,
  InputState,
} from '@cloister/rules';

/** What every event's `detail` has. */
export interface EventDetail {
  elementType: ElementKind;
  elementId: string;
  /** Milliseconds since the epoch. */
  timestamp: number;
}

/** The state of a `cardNumber` element. The BIN's part needs `binLookup` or `coBadge`. */
export interface CardNumberState extends InputState, CardDetails, Partial<BinState> {}

/** The state of a `card` element. `error` is the first of its `errors`. */
export interface CardState extends CardNumberState {
  errors: CardFieldError[] | null;
}

/** The state of an `iban` element. */
export interface IbanState extends InputState, IbanDetails {}

/** The state of a `cardDisplay` element. */
export interface CardDisplayState extends InputState {
  /** Whether it shows a card. */
  loaded: boolean;
  /** The brand's identifier. It and `last4` are null if the session reads masked. */
  brand: string | null;
  last4: string | null;
}

/** The events of an element, by name. */
export interface ElementEventMap<State extends InputState = InputState> {
  /** Once per mount, when the field takes input. */
  ready: CustomEvent<EventDetail>;
  /** On every edit, and when the validity or the error changes. */
  change: CustomEvent<EventDetail & State>;
  focus: CustomEvent<EventDetail>;
  blur: CustomEvent<EventDetail>;
  /** Enter and Escape only. `preventDefault()` keeps them from submitting a form or closing a dialog. */
  keydown: CustomEvent<EventDetail & KeyPress>;
  /** A `copyButton` was pressed. */
  click: CustomEvent<EventDetail>;
  /** A `copyButton`, or the button of `enableCopy`, has tried to copy. */
  copy: CustomEvent<EventDetail & CopyOutcome>;
  /** `selectedNetwork` has changed, in an element with `binLookup` or `coBadge`. */
  networkChanged: CustomEvent<EventDetail & NetworkChange>;
  /** A failure to mount, update or tokenize. What the user must mend is in `change`. */
  error: CustomEvent<EventDetail & Failure>;
}
