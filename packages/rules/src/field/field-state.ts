import type { CardDetails } from '../input/card-number.js';
import type { FieldErrorCode, InputKind } from '../input/input-rules.js';
import type { BinState } from './bin-state.js';

/** Why a value is not valid, with a message for the user. */
export interface FieldError {
  code: FieldErrorCode;
  message: string;
}

/** What a page may know of any input. */
export interface InputState {
  /** Whether the value can be tokenized. Always current, even while `error` is null. */
  isValid: boolean;
  isEmpty: boolean;
  /** Valid and not empty. */
  isComplete: boolean;
  /** The error to show now. It waits for blur while more typing could still mend the value. */
  error: FieldError | null;
}

/** An error of one input of a `card`. */
export interface CardFieldError extends FieldError {
  field: 'cardNumber' | 'expirationDate' | 'cvc';
}

/** What a page may know of a field of any type. */
export interface FieldState extends InputState, Partial<CardDetails>, Partial<BinState> {
  country?: string | null;
  errors?: CardFieldError[] | null;
}

export interface InputValue {
  value: string;
  error: FieldError | null;
  /** The same for an account number and the field that confirms it. */
  pairId?: string;
}

/** What a field hands to the coordinator, and to no one else. */
export type FieldValues = Partial<Record<InputKind, InputValue>>;
