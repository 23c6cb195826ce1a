import { randomId } from '@cloister/protocol';
import { FrameError } from '../frame-error.js';

interface Attempt {
  key: string;
  isOpen: boolean;
}

const MOST_REMEMBERED = 32;

/** After these, the vault may or may not have stored the token. */
function isOutcomeUnknown(error: unknown): boolean {
  return (
    error instanceof FrameError &&
    (error.failure.code === 'NETWORK_ERROR' || (error.failure.status ?? 0) >= 500)
  );
}

/**
 * Gives a repeated request the key of the first, so that the vault makes one token of both.
 *
 * The page never sees or picks a key: with one, it could send guesses at the security code until
 * the vault took one for a repeat. For the same reason a signature is made of references and
 * revisions, and never of values.
 */
export class IdempotencyKeys {
  readonly #attempts = new Map<string, Attempt>();

  async run<Value>(
    signature: string,
    isDoubleClick: boolean,
    send: (key: string) => Promise<Value>,
  ): Promise<Value> {
    const earlier = this.#attempts.get(signature);
    const attempt =
      earlier && (earlier.isOpen || isDoubleClick) ? earlier : { key: randomId(), isOpen: true };
    this.#attempts.delete(signature);
    this.#attempts.set(signature, attempt);
    for (const stale of [...this.#attempts.keys()].slice(0, -MOST_REMEMBERED))
      this.#attempts.delete(stale);

    try {
      const value = await send(attempt.key);
      attempt.isOpen = false;
      return value;
    } catch (error) {
      attempt.isOpen = isOutcomeUnknown(error);
      throw error;
    }
  }
}
