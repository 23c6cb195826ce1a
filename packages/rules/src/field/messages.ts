import type { FieldErrorCode, InputKind } from '../input/input-rules.js';
import type { PersonalTranslation } from '../languages/personal/english.js';

export const ENGLISH = {
  'card.label': 'Card details',
  'cardNumber.label': 'Card number',
  'cardNumber.REQUIRED': 'Enter your card number.',
  'cardNumber.INCOMPLETE': 'Your card number is incomplete.',
  'expiry.label': 'Expiry date',
  'expiry.placeholder': 'MM/YY',
  'expiry.REQUIRED': 'Enter the expiry date.',
  'expiry.INCOMPLETE': 'The expiry date is incomplete.',
  'cvv.label': 'Security code',
  'cvv.REQUIRED': 'Enter the security code.',
  'cvv.INCOMPLETE': 'The security code is incomplete.',
  'cardholderName.label': 'Name on card',
  'cardholderName.REQUIRED': 'Enter the name on your card.',
  'text.label': 'Text',
  REQUIRED: 'Fill in this field.',
  INCOMPLETE: 'This entry is incomplete.',
  INVALID_NUMBER: 'Your card number is not valid.',
  UNSUPPORTED_BRAND: 'This card brand is not accepted.',
  INVALID_DATE: 'The expiry date is not valid.',
  EXPIRED: 'Your card has expired.',
  INVALID_CVV: 'The security code is not valid.',
  PATTERN_MISMATCH: 'This entry is not in the expected format.',
  frameTitle: 'Secure field: {label}',
  show: 'Show security code',
  hide: 'Hide security code',
  copy: 'Copy: {label}',
  'copyButton.label': 'Copy',
  copied: 'Copied',
  'network.label': 'Card network',
  'network.offer': 'You can choose your card network.',
};

/** Every label and message of one language. */
export type Translation = Record<keyof typeof ENGLISH, string>;

type WordKey = keyof Translation | keyof PersonalTranslation;

/** The labels and messages that one frame has. */
export type Words = Partial<Record<WordKey, string>>;

/** Labels and messages to use in place of the built-in ones. */
export type Messages = Partial<Record<WordKey | `${InputKind}.${FieldErrorCode}`, string>>;

/** A field, as far as its wording goes. */
interface Worded {
  readonly options: { messages?: Messages };
  readonly context: { translation: Messages };
}

/** A label or message in the field's language, unless it is overridden. */
export function wordingOf({ options, context }: Worded, key: keyof Messages): string {
  return options.messages?.[key] ?? context.translation[key] ?? '';
}

/** The wording of an error. An override wins over the language, and one for the kind over the rest. */
export function errorMessage(field: Worded, kind: InputKind, code: FieldErrorCode): string {
  const overrides = field.options.messages;
  const key = `${kind}.${code}` as const;
  return overrides?.[key] ?? overrides?.[code] ?? (wordingOf(field, key) || wordingOf(field, code));
}

/** Fills in the `{label}` of a message. */
export function withLabel(message: string, label: string): string {
  return message.replace('{label}', () => label);
}
