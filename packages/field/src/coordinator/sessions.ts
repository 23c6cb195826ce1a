import { randomId, type ErrorCode } from '@cloister/protocol';
import { isRecord } from '@cloister/rules';
import { FrameError } from '../frame-error.js';
import { tokenPath, type CallVault } from './vault-port.js';

const CODES_BY_STATUS: Partial<Record<number, ErrorCode>> = {
  401: 'SESSION_NOT_FOUND',
  403: 'SESSION_AUTHORIZATION_FAILED',
  404: 'TOKEN_NOT_FOUND',
};

function withOwnCode(error: unknown): never {
  if (!(error instanceof FrameError)) throw error;
  const { failure } = error;
  throw new FrameError({ ...failure, code: CODES_BY_STATUS[failure.status ?? 0] ?? failure.code });
}

/** Keeps the keys of sessions. The page knows a session by its nonce alone. */
export class Sessions {
  readonly #keys = new Map<unknown, string>();
  #latest: unknown;

  constructor(private readonly callVault: CallVault) {}

  /** A session that `isDefault` serves the calls that name none. */
  async create(isDefault: boolean, timeoutMs: number): Promise<object> {
    const route = { method: 'POST', path: '/sessions' } as const;
    const reply = await this.callVault({ ...route, idempotencyKey: randomId(), timeoutMs });
    const { session_key, nonce, expires_at } = isRecord(reply) ? reply : {};
    this.#keys.set(nonce, String(session_key));
    if (isDefault) this.#latest = nonce;
    return { nonce, expires_at };
  }

  /** A token with its data, as the session may see it. */
  async read(id: string, nonce: unknown, timeoutMs: number): Promise<Record<string, unknown>> {
    const sessionKey = this.#keys.get(nonce ?? this.#latest);
    if (!sessionKey) {
      const message = 'There is no such session. Call sessions.create() on this instance first.';
      throw new FrameError({ code: 'SESSION_NOT_FOUND', message });
    }
    const route = { method: 'GET', path: tokenPath(id) } as const;
    const call = { ...route, sessionKey, idempotencyKey: randomId(), timeoutMs };
    const token = await this.callVault(call).catch(withOwnCode);
    if (isRecord(token) && token.data != null) return token;
    throw new FrameError({
      code: 'SESSION_AUTHORIZATION_FAILED',
      message: 'The session may not see this data. Authorize it with the transform "reveal".',
    });
  }
}
