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

function post(path: string, body: object): Promise<unknown> {
  const headers = { 'content-type': 'application/json' };
  return call(path, { method: 'POST', headers, body: JSON.stringify(body) });
}

export const chargeToken = (token: string): Promise<Charge> =>
  post('/api/payments', { token }) as Promise<Charge>;

/** Has the backend store a test card for the user. */
export const issueCard = (): Promise<{ id: string }> =>
  post('/api/cards', {}) as Promise<{ id: string }>;

/** The parts of a payment that the page acts on. */
export interface ShopPayment {
  status: string;
  /** The saved card, if there is one. */
  saved_card_id?: string | null;
}

export const openCheckout = (): Promise<{ client_token: string }> =>
  post('/api/orders', {}) as Promise<{ client_token: string }>;

export const fetchPayment = (id: string): Promise<ShopPayment> =>
  call(`/api/payments/${encodeURIComponent(id)}`) as Promise<ShopPayment>;

/** Has the backend charge a saved card, as it would each month with no shopper there. */
export const renew = (card: string): Promise<ShopPayment> =>
  post('/api/renewals', { card }) as Promise<ShopPayment>;
