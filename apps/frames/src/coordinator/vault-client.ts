import { FrameError, type VaultCall } from '@cloister/field';
import type { Failure } from '@cloister/protocol';
import { isRecord } from '@cloister/rules';

/** Short enough that a stopped vault is reported within two seconds. */
const BACKOFF_MS = [200, 600];

type Outcome = { reply: unknown } | { failure: Failure; retryAfterMs?: number };

function failureOf(status: number, problem: unknown): Failure {
  const { detail, errors } = isRecord(problem) ? problem : {};
  return {
    code: 'API_ERROR',
    message: typeof detail === 'string' ? detail : `The vault answered with status ${status}.`,
    status,
    ...(isRecord(errors) && { validationErrors: errors as Record<string, string[]> }),
  };
}

async function attempt(key: string, call: VaultCall, signal: AbortSignal): Promise<Outcome> {
  try {
    const response = await fetch(call.path, {
      method: call.method,
      headers: {
        ...call.headers,
        authorization: `Bearer ${key}`,
        'bt-idempotency-key': call.idempotencyKey,
        'content-type': 'application/json',
      },
      body: JSON.stringify(call.body),
      redirect: 'error',
      signal,
    });
    if (response.ok) return { reply: (await response.json()) as unknown };

    const { status, headers } = response;
    const failure = failureOf(status, await response.json().catch(() => undefined));
    if (status !== 408 && status !== 429 && status < 500) return { failure };
    return { failure, retryAfterMs: Number(headers.get('retry-after')) * 1000 || 0 };
  } catch {
    const cause = signal.aborted
      ? `did not answer within ${call.timeoutMs} ms`
      : 'could not be reached';
    const advice = call.isSentOnce
      ? 'The destination may have got the request, so find out before you send it again.'
      : 'Check the connection and that it is running, then try again.';
    const message = `The vault at ${location.origin} ${cause}. ${advice}`;
    return { failure: { code: 'NETWORK_ERROR', message }, retryAfterMs: 0 };
  }
}

/** Calls the frame's own origin, and tries again while the failure may pass and time remains. */
export async function callVault(key: string, call: VaultCall): Promise<unknown> {
  const deadline = performance.now() + call.timeoutMs;
  const signal = AbortSignal.timeout(call.timeoutMs);
  for (let retries = 0; ; retries++) {
    const outcome = await attempt(key, call, signal);
    if ('reply' in outcome) return outcome.reply;

    const backoffMs = (BACKOFF_MS[retries] ?? Infinity) * (0.75 + Math.random() / 2);
    const waitMs = Math.max(backoffMs, outcome.retryAfterMs ?? Infinity);
    if (call.isSentOnce || performance.now() + waitMs >= deadline)
      throw new FrameError(outcome.failure);
    await new Promise((resolve) => setTimeout(resolve, waitMs));
  }
}
