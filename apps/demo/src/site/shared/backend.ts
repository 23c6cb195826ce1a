export interface ShopConfig {
  vaultUrl: string;
  publicKey: string;
}

async function get(path: string): Promise<unknown> {
  const reply = await fetch(path).catch(() => {
    throw new Error('The shop’s backend could not be reached.');
  });
  const body = (await reply.json()) as { detail?: string };
  if (!reply.ok) throw new Error(body.detail);
  return body;
}

export const fetchConfig = (): Promise<ShopConfig> => get('/api/config') as Promise<ShopConfig>;

/** The token as the shop's backend reads it, laid out to be shown. */
export async function fetchMaskedToken(id: string): Promise<string> {
  return JSON.stringify(await get(`/api/tokens/${encodeURIComponent(id)}`), null, 2);
}
