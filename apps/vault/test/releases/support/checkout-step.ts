import {
  DECLINED,
  decode,
  MERCHANT,
  once,
  ORDER,
  UNANSWERED,
} from '../../../src/payments/checkout/test-support/shop.js';
import { CARD } from '../../support/fixtures.js';
import type { Script } from './script.js';

/** A session in each state, a saved card, and a recurring charge on it. */
export async function checkout({ manager, as }: Script): Promise<void> {
  const merchant = as(
    (await manager.write('POST /applications', { name: 'Shop', ...MERCHANT })).key,
  );

  async function pay(number: string, status: string) {
    const session = await merchant.write('POST /checkout/sessions', {
      ...ORDER,
      order_id: status,
      unique_order: status === 'paid',
      customer_id: 'Zoë',
      three_d_secure: 'automatic',
      accepted_brands: ['visa'],
    });
    const { key, secret } = decode(session.client_token);
    const intent = await as(key).write('POST /token-intents', {
      type: 'card',
      data: { ...CARD, number },
    });
    const page = as(secret).with(once());
    const request = { token_intent_id: intent.id, save_card: true };
    const payment = await page.write('POST /checkout/client/payments', request);
    page.reads('POST /checkout/client/payments', payment, request);
    page.reads('GET /checkout/client/session', { status, saved_cards: [{ last4: '5556' }] });
    merchant.reads(`GET /checkout/sessions/${session.id}`, { status, payment });
    return payment;
  }

  await pay(DECLINED, 'open');
  await pay(UNANSWERED, 'pending');
  await pay('4000000000003220', 'pending');
  const { id } = await pay(CARD.number, 'paid');
  const { saved_card_id } = await merchant.write(`GET /payments/${id}`);
  merchant.reads('GET /payments?order_id=paid', { data: [{ id }] });
  const monthly = merchant.with(once());
  const request = { ...ORDER, saved_card_id, recurring_type: 'subscription' };
  monthly.reads('POST /payments', await monthly.write('POST /payments', request), request);
}
