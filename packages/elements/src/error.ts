import type { ErrorCode, Failure } from '@cloister/protocol';
import type { ProxyData } from './types/proxy.js';

/** The one class of error that the SDK throws or rejects with. It never holds a field's value. */
export class CloisterError extends Error {
  override readonly name = 'CloisterError';
  readonly code: ErrorCode;
  /** The HTTP status, if the vault answered. */
  declare readonly status?: number;
  /** Messages by the path of the field in the request, such as `data.number`. */
  declare readonly validationErrors?: Record<string, string[]>;
  /** The reply of a proxy's destination, if that is what refused the call. */
  declare readonly data?: ProxyData;

  constructor({ code, message, status, validationErrors, data }: Failure) {
    super(message);
    this.code = code;
    if (status) this.status = status;
    if (validationErrors) this.validationErrors = validationErrors;
    if (data !== undefined) this.data = data as ProxyData;
  }
}

export function failure(code: ErrorCode, message: string): CloisterError {
  return new CloisterError({ code, message });
}

export function misconfigured(message: string): CloisterError {
  return failure('INVALID_CONFIGURATION', message);
}

export function toCloisterError(error: unknown): CloisterError {
  return error instanceof CloisterError ? error : failure('UNKNOWN_ERROR', String(error));
}
