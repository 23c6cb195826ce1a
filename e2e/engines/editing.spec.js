import { TYPED_CARDS, typeWithPauses } from '../support/cards.js';
import { frameTag } from '../support/frame-tag.js';
import { expect, test } from './fixtures.js';
import { CARD_FIELDS } from './shopper.js';

test('a card is shown as meant, however it is typed', async ({ shopper }) => {
  test.slow();
  await shopper.open({ card: 'card' });
  for (const [keys, number, expiry, code] of TYPED_CARDS) {
    await shopper.run(() => elements.card.clear());
    await shopper.expectText('card', '', '', '');
    await shopper.enter('card');
    await typeWithPauses(keys, (key) => shopper.press(key));
    await shopper.expectText('card', number, expiry, `${code}|`);
  }
});

test('a pasted card is spread, and undone in one step', async ({ shopper }) => {
  await shopper.open({ card: 'card' });
  await shopper.paste('card', '4242 4242 4242 4242\n12/30\n123');
  await shopper.expectText('card', '4242 4242 4242 4242', '12/30', '123|');
  await shopper.press('Control+z');
  await shopper.expectText('card', '|', '', '');
});

test('undo and redo outlast a reformat, but not clear()', async ({ shopper }) => {
  await shopper.open({ number: 'cardNumber' });
  await shopper.enter('number');
  await shopper.type('41234567');
  const steps = [
    [['Home', 'ArrowRight', 'Delete'], '4|234 567'],
    [['Control+z'], '4|123 4567'],
    [['Control+Shift+z'], '4|234 567'],
  ];
  for (const [keys, shown] of steps) {
    await shopper.press(...keys);
    await shopper.expectText('number', shown);
  }
  await shopper.run(() => elements.number.clear());
  await shopper.expectText('number', '');
  await shopper.press('Control+z', '5');
  await shopper.expectText('number', '5|');
});

test('a narrow card has two rows, and a frame in the HTML is adopted', async ({
  shopper,
  vault,
}) => {
  const body = `<div id=card style="width:399.5px">${frameTag(vault, 'card')}</div>
    <script>served = document.querySelector('iframe')</script>`;
  await shopper.open({ card: 'card' }, { body });
  const frame = await shopper.run(() => [window.served.isConnected, window.served.offsetHeight]);
  expect(frame).toEqual([true, 88]);
  const tops = () =>
    [...document.querySelectorAll('.input')].map((it) => it.getBoundingClientRect().top);
  await expect.poll(() => shopper.driver.runInFrame('#card iframe', tops)).toEqual([0, 44, 44]);
});

test("filling the number's frame fills the expiry", async ({ shopper, driver }) => {
  await shopper.open(CARD_FIELDS);
  const fill = () => {
    const input = document.querySelector('[autocomplete=cc-exp]');
    Object.assign(input ?? {}, { value: '12/2030' }).dispatchEvent?.(new Event('input'));
  };
  await expect(async () => {
    await driver.runInFrame('#number iframe', fill);
    expect(await shopper.run(() => elements.expiry.complete)).toBe(true);
  }).toPass();
});
