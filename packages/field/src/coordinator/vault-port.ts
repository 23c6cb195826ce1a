export interface Route {
  method: 'GET' | 'POST' | 'PATCH';
  path: string;
}

export interface VaultCall extends Route {
  body?: unknown;
  /** Sent in place of the public key. */
  sessionKey?: string;
  headers?: Record<string, string>;
  /** The vault may not know a second try for the same call, so there must be none. */
  isSentOnce?: true;
  idempotencyKey: string;
  timeoutMs: number;
}

/** The way to the vault. It rejects with a `FrameError`. */
export type CallVault = (call: VaultCall) => Promise<unknown>;

export const tokenPath = (id: string): string => `/tokens/${encodeURIComponent(id)}`;
