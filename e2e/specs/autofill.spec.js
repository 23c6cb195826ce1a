import { findViolations } from '../support/axe.js';
import { expect, test } from '../support/fixtures.js';
import { writeValue } from '../support/keyboards.js';
import { VISA, VISA_DATA } from '../support/shop.js';

const SAVED = {
  'cc-number': VISA.number,
  'cc-exp': '2030-12',
  'cc-csc': '123',
  'cc-name': 'Zoë T',
};

/** Fills one frame, as Safari and password managers do. */
async function fillFrame(shop, id) {
  for (const [token, text] of Object.entries(SAVED))
    await writeValue(shop.frame(id).locator(`[autocomplete=${token}]`), text, ['input', 'change']);
}

test("filling the number's frame fills the rest of its form only", async ({ shop, vault }) => {
  const form = (id) =>
    `<form><p id=name${id}></p><p id=number${id}></p><p id=expiry${id}></p><p id=cvc${id}></p></form>`;
  await shop.open({ body: form('') + form('B') });
  const name = await shop.mount('name', 'cardholderName');
  const { expiry } = await shop.mountCard();
  const other = await shop.mountCard('B');
  await expect(shop.frame('cvcB').locator('.hint g')).toBeVisible();

  await fillFrame(shop, 'number');
  await expect(name).toHaveValue('Zoë T');
  await shop.expectChange('cvc', { isComplete: true });
  expect(await vault.reveal((await shop.tokenizeCard()).id)).toEqual(VISA_DATA);
  await expect(other.expiry).toHaveValue('');

  const box = expiry.locator('..');
  await expect(box).not.toHaveCSS('background-color', 'rgba(0, 0, 0, 0)');
  await expiry.press('1');
  await expect(box).toHaveCSS('background-color', 'rgba(0, 0, 0, 0)');
});

test("a card's frame fills the name beside it", async ({ shop }) => {
  const name = await shop.mount('name', 'cardholderName');
  await shop.mount('card', 'card');
  await expect(async () => {
    await fillFrame(shop, 'card');
    expect(await name.inputValue()).toBe('Zoë T');
  }).toPass();
  await shop.expectChange('card', { isComplete: true });
});

test('a field that is locked, opted out or for a saved card is left alone', async ({ shop }) => {
  await shop.mount('number', 'cardNumber');
  const spared = [
    { disabled: true },
    { readOnly: true },
    { autoComplete: 'off' },
    { cardBrand: 'visa' },
  ];
  const inputs = [];
  for (const [index, options] of [...spared, {}].entries()) {
    inputs.push(await shop.mount(`cvc${index}`, 'cvv', options));
    await expect(shop.frame(`cvc${index}`).locator('.hint g')).toBeAttached();
  }
  await fillFrame(shop, 'number');
  await expect(inputs.pop()).toHaveValue('123');
  for (const input of inputs) await expect(input).toHaveValue('');
});

test('the unseen inputs take no Tab, and reach no screen reader', async ({ shop, page }) => {
  const { number, expiry } = await shop.mountCard();
  await expect(shop.frame('number').locator('input')).toHaveCount(4);
  await expect(shop.frame('number').getByRole('textbox')).toHaveCount(1);
  await number.press('Tab');
  await expect(expiry).toBeFocused();
  await page.keyboard.press('Shift+Tab');
  await expect(number).toBeFocused();
  expect(await findViolations(page)).toEqual([]);
});
