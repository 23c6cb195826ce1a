/** Why a call failed. docs/reference/errors.md explains each code. */
export type ErrorCode =
  | 'MOUNT_ERROR'
  | 'POSTMESSAGE_TIMEOUT'
  | 'IFRAME_LOAD_ERROR'
  | 'INITIALIZATION_ERROR'
  | 'API_ERROR'
  | 'NETWORK_ERROR'
  | 'VALIDATION_ERROR'
  | 'INVALID_CONFIGURATION'
  | 'SESSION_NOT_FOUND'
  | 'SESSION_AUTHORIZATION_FAILED'
  | 'TOKEN_NOT_FOUND'
  | 'UNKNOWN_ERROR';

/** What went wrong. It never holds a field's value. */
export interface Failure {
  code: ErrorCode;
  /** The cause, and the fix. */
  message: string;
  /** The HTTP status, if the vault answered. */
  status?: number;
  /** Messages by the path of the field in the request, such as `data.number`. */
  validationErrors?: Record<string, string[]>;
  /** The reply of a proxy's destination, if that is what refused the call. */
  data?: unknown;
}

/** Frames return their failures, since a message drops the fields of a thrown error. */
export type Result<Value> = { value: Value } | { failure: Failure };
