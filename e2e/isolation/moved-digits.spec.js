import { typeWithPauses } from '../support/cards.js';
import { writeValue } from '../support/keyboards.js';
import { CARD, expect, SECRETS, test } from './fixtures.js';
import { EVERY_LENGTH } from './worst-options.js';

const seen = async (rogue, key) => [
  ...new Set((await rogue.events('change')).map(({ detail }) => detail[key])),
];

const ONLY_19 = { cardTypes: [{ ...EVERY_LENGTH.cardTypes[0], lengths: [19] }] };

// In each, the number passes the Luhn check again with some of the digits that follow it.
const CASES = [
  ['a short number', '675964982648,0844987', {}, []],
  ['a usual one', '42424242424242421212,8123', {}, ['4242']],
  ['one with a typo', '35301113333000050330123', {}, []],
  ['one in a brand of the page', '4242424242424242121,2123', ONLY_19, ['4242']],
  ['one that never advances', '4242424242424242121', { autoAdvance: false }, ['4242']],
];

for (const [name, keys, options, last4s] of CASES) {
  test(`no digit that follows ${name} shows in bin or last4`, async ({ rogue, page, vault }) => {
    await rogue.open({ publicKey: await vault.createPublicKey({ bin_length: 8 }) });
    await (await rogue.field('card', 'card', options)).click();
    const press = async (key) => {
      await page.keyboard.press(key);
      await rogue.call('card', 'validate');
    };
    await typeWithPauses(keys, press);
    for (const key of ['Backspace', 'Control+z', 'Control+z', 'Control+z', 'Control+y'])
      await press(key);

    expect(await seen(rogue, 'last4')).toEqual([null, ...last4s]);
    for (const bin of await seen(rogue, 'bin')) expect(keys.startsWith(bin ?? '')).toBe(true);
  });
}

test('each key is one edit, whether or not it moves digits', async ({ rogue, page }) => {
  const input = await rogue.field('card', 'card');
  const counts = [];
  // The first is also valid at 12 and the second at 16 digits, and the third at no other length.
  for (const number of ['6759649826480844', '4242424242424242121', '5555555555554444']) {
    await rogue.call('card', 'clear');
    await input.click();
    const before = (await rogue.events('change')).length;
    await page.keyboard.type(`${number}1230123`);
    await rogue.call('card', 'validate');
    counts.push((await rogue.events('change')).length - before - number.length);
  }
  expect(counts).toEqual([7, 7, 7]);
});

test('what is autofilled goes to a field of its kind, and not by the page', async ({ rogue }) => {
  const { page, shop } = rogue;
  const inputs = {};
  for (const type of ['cardNumber', 'cvv', 'expiry', 'text', 'cardholderName']) {
    inputs[type] = await rogue.field(type, type);
    await rogue.call(type, 'adapt', { themes: [], cardId: 'known' });
  }
  await page.evaluate((key) => {
    window.channel = new BroadcastChannel(`${key} known`);
    window.channel.onmessage = ({ data }) => overheard.push(JSON.stringify(data));
  }, shop.vault.publicKey);

  const catcher = shop.frame('cardNumber').locator('[autocomplete=cc-csc]');
  await expect(async () => {
    await writeValue(catcher, CARD.cvv, ['input']);
    expect(await inputs.cvv.inputValue()).toBe(CARD.cvv);
  }).toPass();
  for (const type of ['cardNumber', 'expiry', 'text', 'cardholderName'])
    await expect(inputs[type]).toHaveValue('');
  expect(JSON.stringify(await rogue.overheard())).not.toMatch(SECRETS);
});
