import type { IncomingMessage } from 'node:http';
import { readFields, type Answer, type Route } from './answer.js';
import { issuedCardRoutes } from './issued-cards.js';
import { CHARGES_PATH, simulateCharge } from './simulated-processor.js';
import { subscriptionRoutes } from './subscription.js';
import { callVault, type ShopSettings } from './vault.js';

const ORDER_TOTAL_CENTS = 4200;

/** Charges a token. The vault's proxy puts the card in place of each expression. */
async function pay(shop: ShopSettings, token: unknown, ownPort?: number): Promise<Answer> {
  // The id goes into expressions, so the page must not be able to add to them.
  if (typeof token !== 'string' || !/^[\w-]+$/.test(token)) {
    return { status: 400, body: { detail: 'Send the id of a token.' } };
  }
  return callVault(shop, '/proxy', {
    key: shop.backendKey,
    headers: { 'bt-proxy-url': `http://127.0.0.1:${String(ownPort)}${CHARGES_PATH}` },
    body: {
      amount: ORDER_TOTAL_CENTS,
      number: `{{ ${token} | json: '$.number' }}`,
      expiry: `{{ ${token} | card_exp: 'MM/YY' }}`,
      cvc: `{{ ${token} | json: '$.cvc' }}`,
    },
  });
}

/** The shop's backend, and the processor that it pays. It answers nothing to any other request. */
export function createApi(
  shop: ShopSettings,
): (request: IncomingMessage) => Promise<Answer | undefined> {
  const { vaultUrl, publicKey } = shop;
  const routes: Partial<Record<string, Route>> = {
    'GET /api/config': () => ({ status: 200, body: { vaultUrl, publicKey } }),
    'POST /api/payments': ({ token }, { socket }) => pay(shop, token, socket.localPort),
    [`POST ${CHARGES_PATH}`]: simulateCharge,
    ...issuedCardRoutes(shop),
    ...subscriptionRoutes(shop),
  };

  return async (request) => {
    const name = `${String(request.method)} ${String(request.url)}`;
    const path = /^GET \/api(\/(?:tokens|payments)\/[\w-]+)$/.exec(name)?.[1];
    if (path !== undefined) return callVault(shop, path, { key: shop.backendKey });
    return routes[name]?.(await readFields(request), request);
  };
}
