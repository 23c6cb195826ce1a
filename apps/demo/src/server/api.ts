import type { IncomingMessage } from 'node:http';
import { readFields, type Answer } from './answer.js';
import { CHARGES_PATH, simulateCharge } from './simulated-processor.js';

export interface ShopSettings {
  vaultUrl: string;
  publicKey: string;
  /** A private key that may send tokens on, but reads them masked. It never reaches the page. */
  backendKey: string;
}

const ORDER_TOTAL_CENTS = 4200;

async function callVault(
  { vaultUrl, backendKey }: ShopSettings,
  path: string,
  init: Pick<RequestInit, 'method' | 'body'> & { headers?: Record<string, string> } = {},
): Promise<Answer> {
  try {
    const reply = await fetch(vaultUrl + path, {
      ...init,
      headers: { ...init.headers, authorization: `Bearer ${backendKey}` },
      signal: AbortSignal.timeout(30_000),
    });
    const body = (await reply.json()) as { proxy_error?: unknown };
    return { status: reply.status, body: body.proxy_error ?? body };
  } catch {
    return {
      status: 502,
      body: { detail: `The shop's backend could not reach the vault at ${vaultUrl}.` },
    };
  }
}

/** Charges a token. The vault's proxy puts the card in place of each expression. */
async function pay(shop: ShopSettings, request: IncomingMessage): Promise<Answer> {
  const { token } = await readFields(request);
  // The id goes into expressions, so the page must not be able to add to them.
  if (typeof token !== 'string' || !/^[\w-]+$/.test(token)) {
    return { status: 400, body: { detail: 'Send the id of a token.' } };
  }
  return callVault(shop, '/proxy', {
    method: 'POST',
    headers: {
      'bt-proxy-url': `http://127.0.0.1:${String(request.socket.localPort)}${CHARGES_PATH}`,
      'content-type': 'application/json',
    },
    body: JSON.stringify({
      amount: ORDER_TOTAL_CENTS,
      number: `{{ ${token} | json: '$.number' }}`,
      expiry: `{{ ${token} | card_exp: 'MM/YY' }}`,
      cvc: `{{ ${token} | json: '$.cvc' }}`,
    }),
  });
}

/** The shop's backend, and the processor that it pays. Returns nothing for any other request. */
export async function answerApi(
  shop: ShopSettings,
  request: IncomingMessage,
): Promise<Answer | undefined> {
  const route = `${String(request.method)} ${String(request.url)}`;
  if (route === 'GET /api/config')
    return { status: 200, body: { vaultUrl: shop.vaultUrl, publicKey: shop.publicKey } };
  if (route === 'POST /api/payments') return pay(shop, request);
  if (route === `POST ${CHARGES_PATH}`) return simulateCharge(await readFields(request));
  const id = /^GET \/api\/tokens\/([\w-]+)$/.exec(route)?.[1];
  return id === undefined ? undefined : callVault(shop, `/tokens/${id}`);
}
