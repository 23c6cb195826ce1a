import type { IncomingMessage } from 'node:http';

export interface ShopSettings {
  vaultUrl: string;
  publicKey: string;
  /** A private key that reads tokens masked. It never reaches the page. */
  backendKey: string;
}

interface Answer {
  status: number;
  body: unknown;
}

async function readToken({ vaultUrl, backendKey }: ShopSettings, id: string): Promise<Answer> {
  try {
    const reply = await fetch(`${vaultUrl}/tokens/${id}`, {
      headers: { authorization: `Bearer ${backendKey}` },
      signal: AbortSignal.timeout(5000),
    });
    return { status: reply.status, body: await reply.json() };
  } catch {
    return {
      status: 502,
      body: { detail: `The shop's backend could not reach the vault at ${vaultUrl}.` },
    };
  }
}

/** The shop's backend. Returns nothing for a request that is not for it. */
export async function answerApi(
  shop: ShopSettings,
  { method, url = '' }: IncomingMessage,
): Promise<Answer | undefined> {
  if (method !== 'GET') return undefined;
  if (url === '/api/config')
    return { status: 200, body: { vaultUrl: shop.vaultUrl, publicKey: shop.publicKey } };
  const id = /^\/api\/tokens\/([\w-]+)$/.exec(url)?.[1];
  return id === undefined ? undefined : readToken(shop, id);
}
