import type { FieldErrorCode, InputKind } from '../input/input-rules.js';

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

/** Labels and messages to use in place of the built-in ones. */
export type Messages = Partial<
  Record<keyof Translation | `${InputKind}.${FieldErrorCode}`, string>
>;

/** The wording of an error. An override wins over the language, and one for the kind over the rest. */
export function errorMessage(
  kind: InputKind,
  code: FieldErrorCode,
  translation: Translation,
  overrides: Messages,
): string {
  const builtIn: Messages = translation;
  return (
    overrides[`${kind}.${code}`] ??
    overrides[code] ??
    builtIn[`${kind}.${code}`] ??
    translation[code]
  );
}

/** Fills in the `{label}` of a message. */
export function withLabel(message: string, label: string): string {
  return message.replace('{label}', () => label);
}
