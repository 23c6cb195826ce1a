/** Why an operation failed. `http/problem.ts` gives each code its status. */
export type VaultErrorCode =
  | 'invalid'
  | 'unauthenticated'
  | 'forbidden'
  | 'not_found'
  | 'conflict'
  | 'too_large'
  | 'unsupported_media_type'
  | 'unprocessable'
  | 'rate_limited'
  | 'destination_timeout'
  | 'destination_failed'
  | 'corrupt'
  | 'unavailable';

/** Messages by the dotted path of the field that they are about. */
export type FieldErrors = Record<string, string[]>;

/** A failure that the caller is told about. Its text never holds a value or a key. */
export class VaultError extends Error {
  override readonly name = 'VaultError';
  /** Replaces the name of the HTTP status, where clients tell causes apart by it. */
  readonly title?: string;

  constructor(
    readonly code: VaultErrorCode,
    message: string,
    readonly fields: FieldErrors = {},
  ) {
    super(message);
  }
}
