import { expect, it, vi } from 'vitest';
import { LOOPBACK, startDestination } from '../../../test/support/destination.js';
import { listenTo } from '../../webhooks/test-support/listen.js';
import { until } from '../../webhooks/test-support/setup.js';
import { DECLINED, startShop, UNANSWERED } from '../checkout/test-support/shop.js';

async function startSubscribedShop() {
  const shop = await startShop({ outbound: LOOPBACK });
  const { url, received } = await startDestination();
  const manager = await shop.createApp({ type: 'management', permissions: ['webhook:create'] });
  const events = ['payment.authorized', 'payment.declined', 'payment.failed'];
  expect((await manager.post('/webhooks', { url, events })).statusCode).toBe(201);
  return { ...shop, received };
}

it('sends one event for each outcome, with the payment as the backend reads it', async () => {
  const { checkout, merchant, processor, received, count } = await startSubscribedShop();
  const page = await checkout({ customer_id: 'ann' });
  processor.charge.mockResolvedValueOnce({ status: 'failed', code: 'processor_error' });
  const payments = {
    'payment.failed': await page.payWith(),
    'payment.declined': await page.payWith({ number: DECLINED }),
    'payment.authorized': await page.payWith({ number: UNANSWERED }, { save_card: true }),
  };
  expect(await count('webhook_deliveries')).toBe(2);
  await page.read();
  await until(() => expect(received).toHaveLength(3));

  const events = received.map(({ body }) => JSON.parse(body));
  for (const [type, reply] of Object.entries(payments)) {
    const data = (await merchant.get(`/payments/${reply.json().id}`)).json();
    expect(events).toContainEqual(expect.objectContaining({ type, data }));
  }
  expect(await count('webhook_deliveries')).toBe(3);
});

it('keeps no outcome without its event, and answers that the payment is pending', async () => {
  const { checkout, webhooks, processor, count } = await startSubscribedShop();
  const page = await checkout({ customer_id: 'ann' });
  // The first event is that of the saved card's token.
  vi.spyOn(webhooks, 'enqueue')
    .mockResolvedValueOnce()
    .mockRejectedValueOnce(new Error('The disk is full'));
  expect((await page.payWith({}, { save_card: true })).json().status).toBe('pending');
  expect([await count('saved_cards'), await count('webhook_deliveries')]).toEqual([0, 0]);

  expect((await page.read()).status).toBe('paid');
  expect([await count('saved_cards'), await count('webhook_deliveries')]).toEqual([1, 1]);
  expect(processor.charges()).toHaveLength(1);
});

it("tells of a saved card's token when it is made, renewed and removed", async () => {
  const shop = await startShop({ outbound: LOOPBACK });
  const news = await listenTo(shop, /^token\./);
  const { saved_card_id: id } = await shop.saveCard('ann');
  await shop.saveCard('ann');
  await shop.saveCard('ann', { expiration_year: 2033 });
  const page = await shop.checkout({ customer_id: 'ann' });
  await page.client.delete(`/checkout/client/saved-cards/${id}`);
  const types = ['token.created', 'token.updated', 'token.deleted'];
  expect(await news()).toEqual(types.map((type) => [type, { id, type: 'card' }]));
});
