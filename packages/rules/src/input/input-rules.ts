import type { CaretText, Edit } from '../text/edit.js';

/** The kinds of input for bank and identity data. */
export type PersonalKind = 'iban' | 'routingNumber' | 'accountNumber' | 'ssn' | 'date' | 'pin';

/** The kinds of single input. A `card` element holds the first three. */
export type InputKind = 'cardNumber' | 'expiry' | 'cvv' | 'text' | 'cardholderName' | PersonalKind;

/** Why a value is not valid. */
export type FieldErrorCode =
  | 'REQUIRED'
  | 'INCOMPLETE'
  | 'INVALID_NUMBER'
  | 'UNSUPPORTED_BRAND'
  | 'INVALID_DATE'
  | 'EXPIRED'
  | 'INVALID_CVV'
  | 'PATTERN_MISMATCH'
  | 'UNSUPPORTED_COUNTRY'
  | 'MISMATCH'
  | 'DATE_TOO_EARLY'
  | 'DATE_TOO_LATE';

export interface Problem {
  code: FieldErrorCode;
  /** No further typing can make the value valid, so the user is told at once. */
  isFinal: boolean;
}

/** How one input formats, judges and hands over its text. */
export interface InputRules {
  format: (edit: Edit) => CaretText;
  judge: (text: string) => Problem | null;
  /** What is tokenized. */
  toValue: (text: string) => string;
}

export const unfinished = (code: FieldErrorCode): Problem => ({ code, isFinal: false });
export const hopeless = (code: FieldErrorCode): Problem => ({ code, isFinal: true });
