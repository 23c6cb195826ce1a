export interface ShopConfig {
  vaultUrl: string;
  publicKey: string;
}

/** What the simulated processor answered. */
export interface Charge {
  outcome: 'approved' | 'declined';
  last4: string;
}

async function call(path: string, init?: RequestInit): Promise<unknown> {
  const reply = await fetch(path, init).catch(() => {
    throw new Error('The shop’s backend could not be reached.');
  });
  const body = (await reply.json()) as { detail?: string };
  if (!reply.ok) throw new Error(body.detail);
  return body;
}

export const fetchConfig = (): Promise<ShopConfig> => call('/api/config') as Promise<ShopConfig>;

/** The token as the shop's backend reads it, laid out to be shown. */
export async function fetchMaskedToken(id: string): Promise<string> {
  return JSON.stringify(await call(`/api/tokens/${encodeURIComponent(id)}`), null, 2);
}

export function chargeToken(token: string): Promise<Charge> {
  const headers = { 'content-type': 'application/json' };
  const body = JSON.stringify({ token });
  return call('/api/payments', { method: 'POST', headers, body }) as Promise<Charge>;
}
