import type {
  ButtonStyle,
  CardLayout,
  ElementStyle,
  IconPosition,
  PartDisplay,
  ThemeMode,
} from '@cloister/protocol';
import type {
  BinOptions,
  CardNumberOptions,
  CreditCardType,
  EnterKeyHint,
  InputMode,
  Messages,
  PerInput,
  PersonalOptions,
  SecurityCodeMode,
  TextOptions,
} from '@cloister/rules';

/** The options of every element. */
export interface CommonOptions {
  /** The element's `id`. Fixed at creation. */
  targetId?: string;
  /** The title of the iframe. By default it follows the label. */
  title?: string;
  disabled?: boolean;
  readOnly?: boolean;
  /** The keyboard to show on a touch screen. Card digits get the numeric one by default. */
  inputMode?: InputMode;
  /** Sets `error` on every edit, without waiting for blur. */
  validateOnChange?: boolean;
  /** Shows a copy button inside the field. Fixed at creation. */
  enableCopy?: boolean;
  style?: ElementStyle;
  /** Overrides the instance's `themeMode` for this element. */
  themeMode?: ThemeMode;
  /** Labels and messages to use in place of the built-in ones. */
  messages?: Messages;
}

/** The options of every element with one input. */
export interface InputOptions extends CommonOptions {
  placeholder?: string;
  /** The name that assistive technology reads out. Make it match the visible label. */
  ariaLabel?: string;
  /** The same as `ariaLabel`. */
  'aria-label'?: string;
  /** An `autocomplete` token. Card fields default to their standard ones, and text to `off`. */
  autoComplete?: string;
  /** The label of the Enter key on a touch screen. */
  enterKeyHint?: EnterKeyHint;
  /** A starting value. Changing it replaces what the field holds. */
  value?: string;
}

/** A brand of your own. Its numbers may be written as text, as in `lengths: ['16']`. */
export interface CustomCardType extends Pick<CreditCardType, 'type' | 'niceType'> {
  readonly patterns: readonly (number | string | readonly (number | string)[])[];
  readonly gaps: readonly (number | string)[];
  readonly lengths: readonly (number | string)[];
  readonly code: { readonly name: string; readonly size: number | string };
}

interface BrandOptions extends Omit<CardNumberOptions, 'cardTypes'> {
  /** Replaces the list of brands for this element. Fixed at creation. */
  cardTypes?: readonly CustomCardType[];
}

/** The options of a `cardNumber` element. */
export interface CardNumberElementOptions extends InputOptions, BrandOptions, BinOptions {
  /** Where the brand's icon goes: `left` by default. */
  iconPosition?: IconPosition;
}

/** The options of an `expiry` element. */
export interface ExpiryElementOptions extends Omit<InputOptions, 'value'> {
  /** A starting value, such as `12/30`. Changing it replaces what the field holds. */
  value?: string | { month: number | string; year: number | string };
}

/** The options of a `cvv` element. */
export interface CvvElementOptions extends InputOptions {
  /** A brand's identifier or name. Without it, the code follows the card number of its form. */
  cardBrand?: string | null;
  /** Hides the code, with a button that shows it. Fixed at creation. */
  showToggle?: boolean;
  /** False lets the code stay empty, for cards that have none. Fixed at creation. */
  required?: boolean;
  /** Where the hint of the code's place on the card goes: `right` by default. */
  iconPosition?: IconPosition;
}

/** The options of a `text` element. */
export interface TextElementOptions extends InputOptions, TextOptions {
  /** Hides the text. It cannot be combined with `mask`. */
  password?: boolean;
}

/** The options of a `cardholderName` element. It is `required` unless that is set to false. */
export interface CardholderNameElementOptions
  extends InputOptions, Pick<TextOptions, 'required' | 'maxLength'> {}

/** The options of a `card` element, which holds number, expiry and security code. */
export interface CardElementOptions extends CommonOptions, BrandOptions, BinOptions {
  placeholder?: PerInput<string>;
  /** A name for the group, or one for each input. */
  ariaLabel?: string | PerInput<string>;
  /** The same as `ariaLabel`. */
  'aria-label'?: string | PerInput<string>;
  autoComplete?: 'on' | 'off' | PerInput<string>;
  enterKeyHint?: EnterKeyHint | PerInput<EnterKeyHint>;
  /** Starting values. Changing them replaces what the field holds. */
  value?: PerInput<string | number> &
    Partial<Record<'expiration_month' | 'expiration_year', string | number>>;
  /** Where the brand's icon goes: `left` by default. */
  iconPosition?: IconPosition;
  /** `auto`, the default, is one row that becomes two below `stackAt`. */
  layout?: CardLayout;
  /** A width in pixels: 400 by default. */
  stackAt?: number;
  /** False leaves it to the user to move from one input to the next. */
  autoAdvance?: boolean;
  /** `required` by default. Use `optional` or `hidden` for cards that have no code. */
  securityCode?: SecurityCodeMode;
}

/** The options of every element for bank or identity data. */
export interface PersonalElementOptions extends InputOptions {
  /** False lets the field stay empty. Fixed at creation. */
  required?: boolean;
}

/** The options of an `iban` element. */
export interface IbanElementOptions
  extends PersonalElementOptions, Pick<PersonalOptions, 'countries'> {}

/** The options of a `routingNumber` element. */
export type RoutingNumberElementOptions = PersonalElementOptions;

/** The options of an `accountNumber` element. */
export interface AccountNumberElementOptions
  extends PersonalElementOptions, Pick<PersonalOptions, 'confirms'> {}

/** The options of an `ssn` element. */
export interface SsnElementOptions extends PersonalElementOptions {
  /** False leaves out the button that shows the number. Fixed at creation. */
  showToggle?: boolean;
}

/** The options of a `date` element. */
export interface DateElementOptions
  extends PersonalElementOptions, Pick<PersonalOptions, 'format' | 'min' | 'max'> {}

/** The options of a `pin` element. */
export interface PinElementOptions extends PersonalElementOptions, Pick<PersonalOptions, 'length'> {
  /** Adds a button that shows the PIN. Fixed at creation. */
  showToggle?: boolean;
}

type LookOptions = Pick<CommonOptions, 'targetId' | 'title' | 'style' | 'themeMode' | 'messages'>;

/** The options of a `cardDisplay` element. */
export interface CardDisplayElementOptions
  extends
    LookOptions,
    Pick<CardElementOptions, 'ariaLabel' | 'iconPosition' | 'layout' | 'stackAt'> {
  /** The card to load. Without it, fill the element with `setValue()`. */
  tokenId?: string;
  /** Overrides the instance's. */
  sessionAuthorizationUrl?: string;
  number?: PartDisplay;
  expiration?: PartDisplay;
  cvc?: PartDisplay;
}

/** The options of a `copyButton` element. */
export interface CopyButtonElementOptions extends LookOptions, Pick<CommonOptions, 'disabled'> {
  style?: ButtonStyle;
  /** Accepted from Basis Theory's code, and not needed: a copy always takes the user's press. */
  allowClipboard?: boolean;
  /** The button's label: `Copy` by default. */
  text?: string;
  /** Plain text to copy, unless `setValue()` or `setValueRef()` has given it something else. */
  value?: string;
}

/** The names of the options that cannot be updated. */
export type FixedOption =
  | 'targetId'
  | 'enableCopy'
  | 'mask'
  | 'validation'
  | 'required'
  | 'maxLength'
  | 'cardTypes'
  | 'cardBrands'
  | 'binLookup'
  | 'coBadge'
  | 'skipLuhnValidation'
  | 'acceptAnyNumber'
  | 'showToggle'
  | keyof PersonalOptions;
