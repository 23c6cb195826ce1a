import type { Answer } from './answer.js';

export interface ShopSettings {
  vaultUrl: string;
  publicKey: string;
  /** A private key that may send tokens on, but reads them masked. It never reaches the page. */
  backendKey: string;
  /** A private key that may store and reveal the cards under `/issued/`, and no others. */
  issuerKey: string;
  /** The rule of the vault's sandbox, so that the shop's simulated processor agrees with it. */
  isDeclinedTestCard: (number: string) => boolean;
}

export interface VaultRequest {
  key: string;
  /** With one, the request is a POST. */
  body?: object;
  headers?: Record<string, string>;
}

export async function callVault(
  { vaultUrl }: ShopSettings,
  path: string,
  { key, body, headers }: VaultRequest,
): Promise<Answer> {
  try {
    const reply = await fetch(vaultUrl + path, {
      ...(body && { method: 'POST', body: JSON.stringify(body) }),
      headers: { ...headers, authorization: `Bearer ${key}`, 'content-type': 'application/json' },
      signal: AbortSignal.timeout(30_000),
    });
    const answer = JSON.parse((await reply.text()) || '{}') as { proxy_error?: unknown };
    return { status: reply.status, body: answer.proxy_error ?? answer };
  } catch {
    return {
      status: 502,
      body: { detail: `The shop's backend could not reach the vault at ${vaultUrl}.` },
    };
  }
}
