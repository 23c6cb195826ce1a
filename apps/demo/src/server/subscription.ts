import { randomUUID } from 'node:crypto';
import type { Route } from './answer.js';
import { clientOf, type ShopSettings } from './vault.js';

/** The backend sets the price and the customer. The demo has one customer, who never signs in. */
const TERMS = { amount: 1800, currency: 'USD', customer_id: 'demo-customer' };

/** The backend of the drop-in page. */
export function subscriptionRoutes(shop: ShopSettings): Record<string, Route> {
  const vault = clientOf(shop);
  return {
    async 'POST /api/orders'() {
      const session = await vault.checkoutSessions.create({
        ...TERMS,
        order_id: randomUUID(),
        three_d_secure: 'automatic',
        accepted_brands: ['visa', 'mastercard', 'american-express', 'discover'],
      });
      return { status: 201, body: { client_token: session.client_token } };
    },

    async 'POST /api/renewals'({ card }) {
      const payment = await vault.payments.create({
        ...TERMS,
        order_id: randomUUID(),
        saved_card_id: String(card),
        recurring_type: 'subscription',
      });
      return { status: 201, body: payment };
    },
  };
}
