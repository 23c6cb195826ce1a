import { codeOf, SetupError } from '../platform/index.js';

const TIMEOUT_MS = 30_000;
const LOOPBACK = /^(localhost|127(\.\d+){3}|\[::1\])$/;

interface Options {
  authorization?: string;
  body?: object;
}

/** Calls a running vault's API. A refusal is thrown with the vault's own words. */
export type Send = <Reply>(
  method: 'GET' | 'POST',
  path: string,
  options: Options,
) => Promise<Reply>;

export function connectTo(address: string | undefined): Send {
  const url = URL.parse(address ?? '');
  if (url?.protocol !== 'https:' && !(url?.protocol === 'http:' && LOOPBACK.test(url.hostname))) {
    throw new SetupError(
      "Set --url or CLOISTER_URL to the vault's address: https, or http on this machine.",
    );
  }

  return async <Reply>(method: string, path: string, { authorization, body }: Options) => {
    const response = await fetch(new URL(path, url), {
      method,
      headers: {
        ...(authorization && { authorization }),
        ...(body && { 'content-type': 'application/json' }),
      },
      body: body && JSON.stringify(body),
      redirect: 'error',
      signal: AbortSignal.timeout(TIMEOUT_MS),
    }).catch((error: unknown) => {
      const code = (error instanceof Error && codeOf(error.cause)) || 'no answer';
      throw new SetupError(`Cannot reach the vault at ${url.origin} (${code}).`);
    });
    if (response.status === 204) return undefined as Reply;
    const reply = (await response.json().catch(() => null)) as { detail?: string } | null;
    if (response.ok && reply) return reply as Reply;
    throw new SetupError(reply?.detail ?? `${url.origin} does not answer as a vault does.`);
  };
}
