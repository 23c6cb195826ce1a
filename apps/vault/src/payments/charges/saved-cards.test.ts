import { describe, expect, it } from 'vitest';
import { CARD, CARD_REQUEST, NUMBER } from '../../../test/support/fixtures.js';
import { DAY } from '../../platform/clock.js';
import { MERCHANT, once, ORDER, startShop } from '../checkout/test-support/shop.js';

const OTHER = '4242424242424242';
const MASTERCARD = '5555555555554444';

const cardsOf = async ({ merchant }, customer = 'ada') =>
  (await merchant.get(`/saved-cards?customer_id=${customer}`)).json().data;

it("lists a customer's cards to its own application, and marks those that have expired", async () => {
  const shop = await startShop();
  const { saved_card_id: id } = await shop.saveCard('ada', {
    expiration_month: 1,
    expiration_year: 2028,
  });
  await shop.saveCard('bob');
  const card = { id, last4: '5556', network: 'visa', expiration_month: 1, is_expired: false };
  expect(await cardsOf(shop)).toMatchObject([{ ...card, customer_id: 'ada' }]);
  expect(await cardsOf({ merchant: await shop.createApp(MERCHANT) })).toEqual([]);
  expect((await shop.merchant.get('/saved-cards')).statusCode).toBe(400);

  shop.advance(31 * DAY);
  const expired = [{ ...card, is_expired: true }];
  expect(await cardsOf(shop)).toMatchObject(expired);
  const page = await shop.checkout({ customer_id: 'ada' });
  expect((await page.read()).saved_cards).toMatchObject(expired);
});

it("never merges a saved card with the backend's own tokens", async () => {
  const shop = await startShop();
  const { merchant } = shop;
  const { saved_card_id } = await shop.saveCard('ada');
  const data = { ...CARD, expiration_year: 2031 };
  const intent = (await merchant.post('/token-intents', { type: 'card', data })).json();
  const own = await merchant.post('/tokens', { ...CARD_REQUEST, deduplicate_token: true });
  expect(own.json().id).not.toBe(saved_card_id);
  const conversion = { token_intent_id: intent.id, deduplicate_token: true };
  expect((await merchant.post('/tokens', conversion)).json().id).toBe(own.json().id);
  expect(await cardsOf(shop)).toMatchObject([{ id: saved_card_id, expiration_year: 2030 }]);
  const patch = await merchant.patch(`/tokens/${saved_card_id}`, { deduplicate_token: true });
  expect(patch.statusCode).toBe(200);
});

describe('a saved card that is patched to another number', () => {
  async function patched(number = OTHER) {
    const shop = await startShop();
    const first = await shop.saveCard('ada');
    const id = first.saved_card_id;
    await shop.merchant.patch(`/tokens/${id}`, { data: { number } });
    const listed = async () => (await cardsOf(shop)).map(({ id, last4 }) => [id, last4]);
    return { ...shop, first, id, listed };
  }

  it('is the card of that number', async () => {
    const { saveCard, id, listed } = await patched();
    expect((await saveCard('ada', { number: OTHER })).saved_card_id).toBe(id);
    expect(await listed()).toEqual([[id, '4242']]);
  });

  it('is left alone when its old number is saved', async () => {
    const { saveCard, id, listed } = await patched();
    const { saved_card_id } = await saveCard('ada');
    expect((await saveCard('ada', { number: OTHER })).saved_card_id).toBe(id);
    expect(await listed()).toEqual([
      [saved_card_id, '5556'],
      [id, '4242'],
    ]);
  });

  it('is offered once if the customer has that number already, and removed with it', async () => {
    const { saveCard, merchant, checkout, id } = await patched();
    await saveCard('ada');
    await merchant.patch(`/tokens/${id}`, { data: { number: NUMBER } });
    const page = await checkout({ customer_id: 'ada' });
    const { saved_cards } = await page.read();
    expect(saved_cards).toHaveLength(1);
    await page.client.delete(`/checkout/client/saved-cards/${saved_cards[0].id}`);
    expect((await page.read()).saved_cards).toEqual([]);
  });

  it.each([
    [OTHER, true],
    [MASTERCARD, false],
  ])("keeps its first charge's id only on the same network: %s", async (number, isKept) => {
    const { merchant, processor, first, id } = await patched(number);
    await merchant.post('/payments', { ...ORDER, saved_card_id: id }, once());
    expect(processor.charges().at(-1)).toMatchObject({
      source: { number },
      previousNetworkTransactionId: isKept ? first.network_transaction_id : undefined,
    });
  });
});

describe("an intent's network token", () => {
  const card = { ...CARD, number: '4242424242424242' };
  const start = () => startShop({ networkTokens: { name: 'sandbox' } });

  it.each([undefined, 'merchant-1'])('goes with it into a token (%s)', async (merchant_id) => {
    const { merchant, advance, purge } = await start();
    const intent = (await merchant.post('/token-intents', { type: 'card', data: card })).json();
    const provision = async (source) =>
      (await merchant.post('/network-tokens', { ...source, merchant_id })).json();
    const { id } = await provision({ token_intent_id: intent.id });
    const token = (await merchant.post('/tokens', { token_intent_id: intent.id })).json();
    advance(DAY);
    await purge();

    expect((await merchant.get(`/network-tokens/${id}`)).json().token_id).toBe(token.id);
    expect((await provision({ token_id: token.id })).id).toBe(id);
    await merchant.delete(`/tokens/${token.id}`);
    expect((await merchant.get(`/network-tokens/${id}`)).statusCode).toBe(404);
  });

  it('stays with the card that its payment saves', async () => {
    const { merchant, saveCard, database, processor } = await start();
    const { saved_card_id } = await saveCard('ada', card);
    await merchant.post('/payments', { ...ORDER, saved_card_id }, once());
    expect(processor.charges().map(({ source }) => source.type)).toEqual([
      'network_token',
      'network_token',
    ]);
    const rows = await database.reader.selectFrom('network_tokens').select('token_seq').execute();
    expect(rows).toEqual([{ token_seq: expect.any(String) }]);
  });
});
