import type { IncomingMessage } from 'node:http';
import { readFields, type Answer, type Route } from './answer.js';
import { charge } from './charge.js';
import { issuedCardRoutes } from './issued-cards.js';
import { CHARGES_PATH, simulateCharge } from './simulated-processor.js';
import { subscriptionRoutes } from './subscription.js';
import { callVault, type ShopSettings } from './vault.js';

const ORDER_TOTAL_CENTS = 4200;

/** The shop's backend, and the processor that it pays. It answers nothing to any other request. */
export function createApi(
  shop: ShopSettings,
): (request: IncomingMessage) => Promise<Answer | undefined> {
  const { vaultUrl, publicKey } = shop;
  const routes: Partial<Record<string, Route>> = {
    'GET /api/config': () => ({ status: 200, body: { vaultUrl, publicKey } }),
    'POST /api/payments': ({ token }, request) =>
      charge(shop, { token, cents: ORDER_TOTAL_CENTS }, request),
    [`POST ${CHARGES_PATH}`]: (fields) => simulateCharge(shop, fields),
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
