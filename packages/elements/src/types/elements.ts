import type { ElementKind } from '@cloister/protocol';
import type { InputState } from '@cloister/rules';
import type {
  AccountNumberElementOptions,
  CardDisplayElementOptions,
  CardElementOptions,
  CardholderNameElementOptions,
  CardNumberElementOptions,
  CommonOptions,
  CopyButtonElementOptions,
  CvvElementOptions,
  DateElementOptions,
  ExpiryElementOptions,
  FixedOption,
  IbanElementOptions,
  PinElementOptions,
  RoutingNumberElementOptions,
  SsnElementOptions,
  TextElementOptions,
} from './element-options.js';
import type {
  CardDisplayState,
  CardNumberState,
  CardState,
  ElementEventMap,
  IbanState,
} from './events.js';
import type { RevealedValue } from './reveal.js';
import type { ValueReference } from './value-reference.js';

/** A secure input. It can stand for its value in a request's `data`. */
export interface CloisterElement<
  Type extends ElementKind = ElementKind,
  Options = CommonOptions,
  State extends InputState = InputState,
> extends ValueReference {
  readonly id: string;
  readonly type: Type;
  /** True from `ready` until `unmount()`, for as long as the field is in the page. */
  readonly mounted: boolean;
  /** What the field last reported. Null while it is not mounted. */
  readonly state: State | null;
  /** Short for `state.isValid`. */
  readonly valid: boolean;
  /** Short for `state.isEmpty`. */
  readonly empty: boolean;
  /** Short for `state.isComplete`. */
  readonly complete: boolean;
  /** Puts the field in a container, and resolves once it takes input. */
  mount(container: string | HTMLElement): Promise<void>;
  /** Removes the field, and its value with it. The element can be mounted again. */
  unmount(): void;
  /** Changes options. `undefined` returns one to its default. */
  update(options: Omit<Options, FixedOption>): Promise<void>;
  /** Shows a part of what `tokens.retrieve()` returned. An `expiry` takes `{ month, year }`. */
  setValue(value: RevealedValue): Promise<void>;
  focus(): void;
  blur(): void;
  /** Empties the field and hides its error. */
  clear(): void;
  /** Shows the error, if there is one, without waiting for blur. */
  validate(): Promise<State>;
  /** Listens to an event, and returns the function that stops listening. */
  on<Name extends keyof ElementEventMap>(
    name: Name,
    listener: (event: ElementEventMap<State>[Name]) => void,
  ): () => void;
}

/** Ways to put an expiry date in `data`. */
export interface ExpiryReference extends ValueReference {
  /** The month, as a number from 1 to 12. */
  month(): ValueReference;
  /** The year, as a number of four digits. */
  year(): ValueReference;
  /** Text, with `M`, `MM`, `yy` and `yyyy` in the pattern filled in. */
  format(pattern: string): ValueReference;
}

/** A card number. */
export interface CardNumberElement extends CloisterElement<
  'cardNumber',
  CardNumberElementOptions,
  CardNumberState
> {
  /** Selects one of `state.networks`. It needs `binLookup` or `coBadge`. */
  setNetwork(network: string): Promise<void>;
}
/** A card's expiry date. */
export interface ExpiryElement
  extends CloisterElement<'expiry', ExpiryElementOptions>, ExpiryReference {}
/** A card's security code. */
export type CvvElement = CloisterElement<'cvv', CvvElementOptions>;
/** Any sensitive text. */
export type TextElement = CloisterElement<'text', TextElementOptions>;
/** The name on a card. */
export type CardholderNameElement = CloisterElement<'cardholderName', CardholderNameElementOptions>;
/** An international bank account number. */
export type IbanElement = CloisterElement<'iban', IbanElementOptions, IbanState>;
/** The routing number of a bank in the United States. */
export type RoutingNumberElement = CloisterElement<'routingNumber', RoutingNumberElementOptions>;
/** The number of a bank account in the United States. */
export type AccountNumberElement = CloisterElement<'accountNumber', AccountNumberElementOptions>;
/** A Social Security number, hidden once the user leaves it. */
export type SsnElement = CloisterElement<'ssn', SsnElementOptions>;
/** A day of the calendar, such as a date of birth. */
export type DateElement = CloisterElement<'date', DateElementOptions>;
/** A PIN, hidden as it is typed. */
export type PinElement = CloisterElement<'pin', PinElementOptions>;

/** One input of a `card`. It can stand for its value in a request's `data`. */
export interface CardPart extends ValueReference {
  focus(): void;
}

/** Number, expiry and security code in one. It can be a card token's whole `data`. */
export interface CardElement
  extends
    CloisterElement<'card', CardElementOptions, CardState>,
    Pick<CardNumberElement, 'setNetwork'> {
  readonly number: CardPart;
  readonly expiryDate: CardPart & ExpiryReference;
  readonly cvc: CardPart;
}

/** A stored card, shown to its owner. Its parts can go to a copy button. */
export interface CardDisplayElement
  extends
    CloisterElement<'cardDisplay', CardDisplayElementOptions, CardDisplayState>,
    Pick<CardElement, 'number' | 'expiryDate' | 'cvc'> {}

/** A button that copies a value which the page does not see. */
export interface CopyButtonElement extends CloisterElement<'copyButton', CopyButtonElementOptions> {
  /** Copies whatever `source` holds at each press. A card gives its number. `null` unlinks it. */
  setValueRef(source: ValueReference | null): Promise<void>;
}

/** The element and the options that go with each type. */
export interface ElementTypeMap {
  cardNumber: { element: CardNumberElement; options: CardNumberElementOptions };
  expiry: { element: ExpiryElement; options: ExpiryElementOptions };
  cvv: { element: CvvElement; options: CvvElementOptions };
  text: { element: TextElement; options: TextElementOptions };
  cardholderName: { element: CardholderNameElement; options: CardholderNameElementOptions };
  card: { element: CardElement; options: CardElementOptions };
  cardDisplay: { element: CardDisplayElement; options: CardDisplayElementOptions };
  copyButton: { element: CopyButtonElement; options: CopyButtonElementOptions };
  iban: { element: IbanElement; options: IbanElementOptions };
  routingNumber: { element: RoutingNumberElement; options: RoutingNumberElementOptions };
  accountNumber: { element: AccountNumberElement; options: AccountNumberElementOptions };
  ssn: { element: SsnElement; options: SsnElementOptions };
  date: { element: DateElement; options: DateElementOptions };
  pin: { element: PinElement; options: PinElementOptions };
  /** Another name for `expiry`. */
  cardExpirationDate: ElementTypeMap['expiry'];
  /** Another name for `cvv`. */
  cardVerificationCode: ElementTypeMap['cvv'];
}

/** The types that `createElement` takes. */
export type ElementType = keyof ElementTypeMap;
