import fc from 'fast-check';
import { expect, test } from './fixtures.js';
import { essenceOf, twins } from './twins.js';
import { ref } from './wire.js';
import { probing } from './worst-options.js';

/** Every message that the page gets while the card is typed, with a blur after each key. */
async function overhear(rogue, card, options) {
  await rogue.open();
  const ids = Object.keys(card);
  for (const id of ids) await rogue.field(id, id, options);
  await rogue.page.evaluate(() => (overheard.length = 0));

  for (const id of ids) {
    for (const key of card[id]) {
      await rogue.call(id, 'focus');
      await rogue.page.keyboard.type(key);
      await rogue.call(id, 'blur');
    }
  }
  const [number, expiry, cvc] = ids.map((id, index) => ref(id, index));
  const data = { number, expiration_month: expiry, expiration_year: expiry, cvc };
  for (const operation of ['createToken', 'createTokenIntent', 'tokenize']) {
    const { value } = await rogue.send(ids, { type: 'card', data }, { operation });
    expect(value.card.last4).toBe(card.cardNumber.slice(-4));
  }
  const messages = await rogue.overheard();
  return essenceOf(messages.filter(({ type }) => type === 'CALL' || type === 'REPLY'));
}

// twins.test.js runs a hundred pairs through the fields' model.
test('a page cannot tell two cards with the same ends apart', async ({ rogue }) => {
  const [cards] = fc.sample(twins, { seed: 7812, numRuns: 1 });
  const options = probing(cards[0].cardNumber.slice(0, 6));
  const first = await overhear(rogue, cards[0], options);
  expect(await overhear(rogue, cards[1], options)).toEqual(first);
});
