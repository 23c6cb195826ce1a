import { randomUUID } from 'node:crypto';
import type { Route } from './answer.js';
import { callVault, type ShopSettings } from './vault.js';

/** The backend sets the price and the customer. The demo has one customer, who never signs in. */
const TERMS = { amount: 1800, currency: 'USD', customer_id: 'demo-customer' };

const CHECKOUT = {
  three_d_secure: 'automatic',
  accepted_brands: ['visa', 'mastercard', 'american-express', 'discover'],
};

/** The backend of the drop-in page. */
export function subscriptionRoutes(shop: ShopSettings): Record<string, Route> {
  const key = shop.backendKey;
  return {
    'POST /api/orders': () =>
      callVault(shop, '/checkout/sessions', {
        key,
        body: { ...TERMS, ...CHECKOUT, order_id: randomUUID() },
      }),

    'POST /api/renewals'({ card }) {
      const order = randomUUID();
      const body = {
        ...TERMS,
        order_id: order,
        saved_card_id: card,
        recurring_type: 'subscription',
      };
      return callVault(shop, '/payments', { key, body, headers: { 'idempotency-key': order } });
    },
  };
}
