import type { Problem } from './generated/types.js';

/** What kind of failure an error is. */
export type ErrorCode =
  /** The vault, or a gateway before it, answered with an error. */
  'api_error' | 'network_error' | 'timeout' | 'aborted' | 'invalid_argument' | 'invalid_signature';

/** Every failure of this package. It never holds a request's body or address, or a key. */
export class CloisterError extends Error {
  override readonly name = 'CloisterError';
  /** The HTTP status, if there was an answer. */
  readonly status: number | undefined;
  /** The problem's short name, such as `Not Found` or `Order Taken`. */
  readonly title: string | undefined;
  /** The problem's cause, and how to mend it. */
  readonly detail: string | undefined;
  /** The request's id in the vault's log. */
  readonly instance: string | undefined;
  /** Messages by the path of a field. */
  readonly errors: Record<string, string[]>;
  /** The key that the call was sent with. Pass it to repeat a call whose outcome is unknown. */
  idempotencyKey: string | undefined;

  constructor(
    readonly code: ErrorCode,
    message: string,
    problem: Partial<Problem> = {},
  ) {
    super(message);
    this.status = problem.status;
    this.title = problem.title;
    this.detail = problem.detail;
    this.instance = problem.instance;
    this.errors = problem.errors ?? {};
  }
}

export const invalidArgument = (message: string): CloisterError =>
  new CloisterError('invalid_argument', message);

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** The error of a reply that is no success. Only a problem's own words are taken from it. */
export function errorOf(status: number, json: unknown): CloisterError {
  const problem: Partial<Problem> = { ...(json as object) };
  if (typeof problem.detail !== 'string' || typeof problem.instance !== 'string') {
    const hint =
      status >= 500 || status === 429
        ? 'A gateway before it may be down or busy'
        : "Check the client's url";
    const message = `The answer, with status ${status}, is not the vault's. ${hint}.`;
    return new CloisterError('api_error', message, { status });
  }
  return new CloisterError('api_error', problem.detail, { ...problem, status });
}
