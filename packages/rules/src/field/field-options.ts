import type { CardNumberOptions } from '../input/card-number.js';
import type { InputKind } from '../input/input-rules.js';
import type { CodeOptions } from '../input/security-code.js';
import type { TextOptions } from '../input/text.js';
import type { PersonalOptions } from '../personal/options.js';
import type { BinOptions } from './bin-state.js';
import type { Messages } from './messages.js';

/** The types of element that take input. */
export type FieldType = InputKind | 'card';

/** The keyboard to show on a touch screen. */
export type InputMode =
  'none' | 'text' | 'decimal' | 'numeric' | 'tel' | 'search' | 'email' | 'url';

/** The label of the Enter key on a touch screen. */
export type EnterKeyHint = 'enter' | 'done' | 'go' | 'next' | 'previous' | 'search' | 'send';

/** The keys under which a `card` option may name each input, in order of precedence. */
export const INPUT_KEYS = {
  cardNumber: ['cardNumber', 'number'],
  expiry: ['expiryDate', 'expirationDate', 'cardExpirationDate'],
  cvv: ['cvv', 'cvc', 'cardSecurityCode', 'csc'],
} as const;

/** A value for each input of a `card`: `{ cardNumber, expiryDate, cvc }`. */
export type PerInput<Value> = Partial<
  Record<(typeof INPUT_KEYS)[keyof typeof INPUT_KEYS][number], Value>
>;

/** The options that decide how a field behaves and reads, for all types together. */
export interface FieldOptions
  extends CardNumberOptions, BinOptions, CodeOptions, TextOptions, PersonalOptions {
  placeholder?: string | PerInput<string>;
  ariaLabel?: string | PerInput<string>;
  autoComplete?: string | PerInput<string>;
  enterKeyHint?: EnterKeyHint | PerInput<EnterKeyHint>;
  value?: string | PerInput<string>;
  inputMode?: InputMode;
  disabled?: boolean;
  readOnly?: boolean;
  validateOnChange?: boolean;
  password?: boolean;
  showToggle?: boolean;
  cardBrand?: string;
  autoAdvance?: boolean;
  messages?: Messages;
}

/** The part of an option that applies to one input. */
export function optionFor<Value extends string>(
  kind: InputKind,
  option: Value | PerInput<Value> | undefined,
): Value | undefined {
  if (typeof option !== 'object') return option;
  const keys: Partial<Record<InputKind, readonly (keyof PerInput<Value>)[]>> = INPUT_KEYS;
  return keys[kind]?.map((key) => option[key]).find((value) => value !== undefined);
}
