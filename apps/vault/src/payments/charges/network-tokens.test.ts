import { expect, it, vi } from 'vitest';
import { CARD } from '../../../test/support/fixtures.js';
import { SIMULATED_RANGES } from '../../tokens/bins/simulated-ranges.js';
import { once, ORDER, startShop, watchedProcessor } from '../checkout/test-support/shop.js';
import { IN_FLIGHT_MS } from './context.js';

const ELIGIBLE = { number: '4242424242424242' };
const INELIGIBLE = { number: '4539097887163333' };
const CO_BADGED = { number: '4970100000000006' };

async function start(options = {}) {
  const shop = await startShop({
    networkTokens: { name: 'sandbox' },
    simulatedRanges: SIMULATED_RANGES,
    ...options,
  });
  const recur = async (saved_card_id: string) =>
    (await shop.merchant.post('/payments', { ...ORDER, saved_card_id }, once())).json();
  return { ...shop, recur };
}

it("runs a recurring charge on a network token, with the first charge's id and no cryptogram", async () => {
  const { saveCard, recur, processor } = await start();
  const first = await saveCard('ann', ELIGIBLE);
  const payments = [first, await recur(first.saved_card_id), await recur(first.saved_card_id)];
  for (const payment of payments) {
    expect(payment).toMatchObject({
      status: 'authorized',
      credential: 'network_token',
      card: { last4: '4242', network: 'visa' },
    });
  }

  const [initial, march, april] = processor.charges();
  expect(initial.source).toMatchObject({
    cryptogram: expect.any(String),
    eci: '07',
    cvc: CARD.cvc,
  });
  expect(march).toMatchObject({
    initiator: 'merchant',
    previousNetworkTransactionId: first.network_transaction_id,
  });
  expect(march.source).toEqual({
    type: 'network_token',
    number: expect.stringMatching(/^4\d{15}$/),
    brand: 'visa',
    expirationMonth: 12,
    expirationYear: 2030,
  });
  expect(april).toEqual({ ...march, paymentId: payments[2].id });
  expect(JSON.stringify(processor.charges())).not.toContain(ELIGIBLE.number);
});

it('fetches a fresh cryptogram each time that a shopper pays with a saved card', async () => {
  const { saveCard, checkout, processor } = await start();
  const { saved_card_id } = await saveCard('ann', ELIGIBLE);
  for (let n = 0; n < 2; n++) {
    await (await checkout({ customer_id: 'ann', cvv_recapture: false })).pay({ saved_card_id });
  }
  const cryptograms = processor.charges().flatMap(({ source }) => source.cryptogram ?? []);
  expect(new Set(cryptograms).size).toBe(3);
});

it.each([
  ['provisioning fails', INELIGIBLE, {}],
  ['the processor takes no network tokens', ELIGIBLE, { takesNetworkTokens: false }],
])('charges the card when %s', async (_, card, traits) => {
  const { saveCard, processor } = await start({ processor: watchedProcessor(traits) });
  expect(await saveCard('ann', card)).toMatchObject({ status: 'authorized', credential: 'card' });
  expect(processor.charges()[0].source).toMatchObject({ type: 'card', ...card });
});

it("keeps a card on the domestic network that its holder chose, if it is one of the card's", async () => {
  const { checkout, recur, processor, network } = await start();
  const findCredential = vi.spyOn(network, 'findCredential');
  const page = await checkout({ customer_id: 'ann' });
  expect((await page.fields.get('/enrichments/card-details?bin=497010')).body).toContain('cartes');
  const choice = { network: 'cartes-bancaires', save_card: true };
  expect((await page.payWith(ELIGIBLE, choice)).json().errors).toHaveProperty('network');
  expect((await page.payWith(CO_BADGED, choice)).json().card.network).toBe(choice.network);
  await recur((await page.read()).saved_cards[0].id);
  const domestic = { network: choice.network, source: { type: 'card' } };
  expect(processor.charges()).toMatchObject([domestic, domestic]);
  expect(findCredential).not.toHaveBeenCalled();

  await (await checkout()).payWith(CO_BADGED, { network: 'visa' });
  expect(findCredential).toHaveBeenCalledOnce();
});

it('sends no charge for a payment that was given up while the vault stalled', async () => {
  const { checkout, processor, network, advance } = await start();
  const page = await checkout();
  vi.spyOn(network, 'findCredential').mockImplementationOnce(async () => {
    advance(IN_FLIGHT_MS);
    await vi.waitUntil(async () => (await page.read()).status === 'open', 10_000);
  });
  expect((await page.payWith(ELIGIBLE)).json().status).toBe('failed');
  expect(processor.charges()).toEqual([]);
});
