import { CloisterError, invalidArgument } from './error.js';
import type { ClientOptions, RequestOptions } from './options.js';

const TIMEOUT_MS = 80_000;
const MAX_RETRIES = 2;
const FIRST_PAUSE_MS = 400;
const LONGEST_PAUSE_MS = 30_000;
/** The most that a timer can wait. */
const LONGEST_TIMEOUT_MS = 2 ** 31 - 1;

const PASSING_STATUSES = [408, 500, 502, 503, 504];

export interface Outgoing {
  method: string;
  /** With its query. */
  path: string;
  headers: Record<string, string>;
  body?: string;
  /** Whether it does no harm if the vault gets it twice. */
  isRepeatable: boolean;
}

export interface Incoming {
  status: number;
  headers: Headers;
  bytes: ArrayBuffer;
}

export type Transport = (request: Outgoing, options?: RequestOptions) => Promise<Incoming>;

/** On any reply that the proxy passes on. */
export const DESTINATION_STATUS = 'bt-proxy-destination-status';

const aborted = (): CloisterError => new CloisterError('aborted', 'The call was aborted.');

function baseOf(given: unknown): string {
  const text = typeof given === 'string' ? given.trim() : '';
  if (/^https?:\/\/[^\s?#@]+$/i.test(text) && URL.canParse(text)) return text.replace(/\/+$/, '');
  throw invalidArgument("url must be the vault's address, such as https://vault.example.com.");
}

function keyOf(given: unknown): string {
  // A key that was read from a file often ends in a line break.
  const key = typeof given === 'string' ? given.trim() : '';
  if (/^[!-~]+$/.test(key)) return key;
  throw invalidArgument('apiKey must be a key of the vault, such as key_private_….');
}

function limitsOf({ timeoutMs = TIMEOUT_MS, maxRetries = MAX_RETRIES }: RequestOptions) {
  if (!(timeoutMs > 0)) throw invalidArgument('timeoutMs must be a number above 0.');
  if (!(maxRetries >= 0)) throw invalidArgument('maxRetries must be a number from 0.');
  return { timeoutMs: Math.min(timeoutMs, LONGEST_TIMEOUT_MS), maxRetries };
}

function headersOf(given: Record<string, string>): Headers {
  try {
    return new Headers(given);
  } catch {
    // The runtime's own message would quote the value.
    throw invalidArgument(
      'A header, or the idempotency key, has a character that no header can hold.',
    );
  }
}

/** How long to wait before the next try, or undefined if there is to be none. */
function pauseAfter(result: Incoming | CloisterError, { isRepeatable }: Outgoing, tries: number) {
  const backoff =
    Math.min(FIRST_PAUSE_MS * 2 ** tries, LONGEST_PAUSE_MS) * (0.5 + Math.random() / 2);
  if (result instanceof CloisterError)
    return isRepeatable && result.code !== 'aborted' ? backoff : undefined;
  const { status, headers } = result;
  // The vault limits a request before it does anything with it.
  const isLimited = status === 429 && !headers.has(DESTINATION_STATUS);
  if (!isLimited && !(isRepeatable && PASSING_STATUSES.includes(status))) return undefined;
  const asked = Number(headers.get('retry-after')) * 1000 || 0;
  return asked > LONGEST_PAUSE_MS ? undefined : Math.max(asked, backoff);
}

/** Calls `end` after `ms`, or when `signal` is aborted. Gives the way to call that off. */
function endAfter(ms: number, signal: AbortSignal | undefined, end: () => void): () => void {
  const timer = setTimeout(end, ms);
  signal?.addEventListener('abort', end);
  if (signal?.aborted) end();
  return () => {
    clearTimeout(timer);
    signal?.removeEventListener('abort', end);
  };
}

function pause(ms: number, signal: AbortSignal | undefined): Promise<void> {
  let callOff: () => void;
  return new Promise<void>((resolve) => (callOff = endAfter(ms, signal, resolve))).then(() =>
    callOff(),
  );
}

/** The key stays in this closure, where no log of the client can show it. */
export function createTransport(client: ClientOptions): Transport {
  const [base, apiKey] = [baseOf(client.url), keyOf(client.apiKey)];
  const defaults = limitsOf(client);
  const send = (url: string, init: RequestInit) => (client.fetch ?? fetch)(url, init);

  async function tryOnce(path: string, init: RequestInit, ms: number, signal?: AbortSignal) {
    const ending = new AbortController();
    const callOff = endAfter(ms, signal, () => ending.abort());
    try {
      // A redirect that was followed would take the key along.
      const reply = await send(base + path, { ...init, redirect: 'manual', signal: ending.signal });
      return { status: reply.status, headers: reply.headers, bytes: await reply.arrayBuffer() };
    } catch (error) {
      if (signal?.aborted) return aborted();
      if (ending.signal.aborted)
        return new CloisterError('timeout', `The vault did not answer within ${ms} ms.`);
      const { code } = { ...((error as Error | undefined)?.cause as { code?: unknown }) };
      const cause = typeof code === 'string' ? ` (${code})` : '';
      return new CloisterError(
        'network_error',
        `The vault at ${base} could not be reached${cause}.`,
      );
    } finally {
      callOff();
    }
  }

  return async (request, options = {}) => {
    const { signal, timeoutMs = defaults.timeoutMs, maxRetries = defaults.maxRetries } = options;
    const limits = limitsOf({ timeoutMs, maxRetries });
    if (signal && !('aborted' in signal)) throw invalidArgument('signal must be an AbortSignal.');
    const { method, path, body } = request;
    // `Authorization` is left free, for the proxy to pass on.
    const headers = headersOf({ ...request.headers, 'bt-api-key': apiKey });
    for (let tries = 0; ; tries++) {
      const result = await tryOnce(path, { method, headers, body }, limits.timeoutMs, signal);
      const ms = tries < limits.maxRetries ? pauseAfter(result, request, tries) : undefined;
      if (ms !== undefined) await pause(ms, signal);
      else if (result instanceof CloisterError) throw result;
      else return result;
    }
  };
}
