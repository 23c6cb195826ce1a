import { expect, it } from 'vitest';
import { once, ORDER, pageOf, startShop, UNANSWERED } from '../checkout/test-support/shop.js';

async function twoVaults() {
  const shop = await startShop();
  const second = await shop.another();
  const merchants = [shop.merchant, second.client(shop.merchant.key)];
  async function checkoutOnBoth(request = {}) {
    const page = await shop.checkout(request);
    return [page, pageOf(second, page)];
  }
  return { ...shop, second, merchants, checkoutOnBoth };
}

/** Sends `times` requests at once, through each of `clients` in turn. */
const race = (clients, times: number, send) =>
  Promise.all(Array.from({ length: times }, (_, n) => send(clients[n % clients.length], n)));

const statuses = (replies) => replies.map(({ statusCode }) => statusCode).sort();

it('charge a session once, whether the keys differ or not', async () => {
  const { checkoutOnBoth, processor } = await twoVaults();
  for (const [key, refusal] of [
    [undefined, 409],
    ['same', 200],
  ]) {
    const pages = await checkoutOnBoth();
    const intents = await race(pages, 12, (page) => page.enter());
    const replies = await race(pages, 12, (page, n) =>
      page.pay({ token_intent_id: intents[n] }, key),
    );
    expect(statuses(replies)).toEqual([201, ...Array(11).fill(refusal)].sort());
  }
  expect(processor.charges()).toHaveLength(2);
});

it('charge the amount that the session ends up with, when a patch races the payment', async () => {
  const { checkout, merchants, processor } = await twoVaults();
  for (let round = 0; round < 5; round++) {
    const page = await checkout();
    const token_intent_id = await page.enter();
    await Promise.all([page.pay({ token_intent_id }), merchants[1].patch(page.url, { amount: 5 })]);
    expect(processor.charges()[round].amount).toBe((await page.read()).amount);
  }
});

it('save a card once, and make one recurring charge for a key', async () => {
  const { checkoutOnBoth, merchants, processor, count } = await twoVaults();
  const sessions = await race([0], 6, () => checkoutOnBoth({ customer_id: 'ann' }));
  await race(sessions, 6, (pages, n) => pages[n % 2].payWith({}, { save_card: true }));
  expect([await count('tokens'), await count('saved_cards')]).toEqual([1, 1]);

  const [{ id }] = (await sessions[0][0].read()).saved_cards;
  const request = { ...ORDER, saved_card_id: id };
  const replies = await race(merchants, 12, (it) => it.post('/payments', request, once('march')));
  expect(statuses(replies)).toEqual([...Array(11).fill(200), 201]);
  expect(processor.charges()).toHaveLength(7);
});

it('look up an unknown outcome once between them', async () => {
  const { checkoutOnBoth, processor } = await twoVaults();
  const pages = await checkoutOnBoth();
  await pages[0].payWith({ number: UNANSWERED });
  await race(pages, 12, (page) => page.read());
  expect((await pages[1].read()).status).toBe('paid');
  expect(processor.lookUp).toHaveBeenCalledOnce();
});
