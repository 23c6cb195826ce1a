import type { IncomingMessage } from 'node:http';
import { readFields, type Answer, type Route } from './answer.js';
import { charge } from './charge.js';
import { issuedCardRoutes } from './issued-cards.js';
import { CHARGES_PATH, simulateCharge } from './simulated-processor.js';
import { subscriptionRoutes } from './subscription.js';
import { answerFor, clientOf, type ShopSettings } from './vault.js';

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

  const vault = clientOf(shop);

  async function answer(request: IncomingMessage): Promise<Answer | undefined> {
    const name = `${String(request.method)} ${String(request.url)}`;
    const [, resource, id] = /^GET \/api\/(tokens|payments)\/([\w-]+)$/.exec(name) ?? [];
    if (id === undefined) return routes[name]?.(await readFields(request), request);
    const reader = resource === 'tokens' ? vault.tokens : vault.payments;
    return { status: 200, body: await reader.get(id) };
  }

  return (request) => answer(request).catch(answerFor);
}
