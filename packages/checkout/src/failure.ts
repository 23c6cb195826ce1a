import { CloisterError, type ErrorCode } from '@cloister/elements';
import type { CheckoutFailure } from './types.js';

/** What the instance's methods reject with. */
export class CheckoutError extends Error implements CheckoutFailure {
  override readonly name = 'CheckoutError';

  constructor(
    readonly code: string,
    message: string,
    readonly diagnosticsId: string | null = null,
  ) {
    super(message);
  }
}

export const misconfigured = (message: string): CheckoutError =>
  new CheckoutError('invalid_configuration', message);

const CODES_OF_ELEMENTS: Partial<Record<ErrorCode, string>> = {
  NETWORK_ERROR: 'network_error',
  IFRAME_LOAD_ERROR: 'network_error',
  POSTMESSAGE_TIMEOUT: 'network_error',
  VALIDATION_ERROR: 'invalid_card',
  API_ERROR: 'request_refused',
};

/** Anything thrown, as plain data for an event. */
export function toFailure(cause: unknown): CheckoutFailure {
  const message = cause instanceof Error ? cause.message : String(cause);
  if (cause instanceof CheckoutError)
    return { code: cause.code, message, diagnosticsId: cause.diagnosticsId };
  if (!(cause instanceof CloisterError))
    return { code: 'unknown_error', message, diagnosticsId: null };
  const code = cause.status === 401 ? 'session_expired' : CODES_OF_ELEMENTS[cause.code];
  return { code: code ?? 'invalid_configuration', message, diagnosticsId: null };
}
