import { findViolations } from '../support/axe.js';
import { expect, test } from '../support/fixtures.js';
import { VISA } from '../support/shop.js';

const MANUAL = { coBadge: { mode: 'manual' } };
const LOOKUPS = '**/enrichments/card-details*';

const pickerOf = (shop, name = 'Card network') =>
  shop.frame('number').getByRole('combobox', { name });

test('the user picks a network by keyboard, in a frame that keeps its size', async ({
  shop,
  page,
}) => {
  const number = await shop.mount('number', 'cardNumber', MANUAL);
  const picker = pickerOf(shop);
  const size = await page.locator('#number iframe').boundingBox();
  await number.fill('424242');
  await shop.expectChange('number', { networks: ['visa'] });
  await expect(picker).toBeHidden();

  await number.fill('49701012');
  await expect(picker.getByRole('option')).toHaveText(['Visa', 'Cartes Bancaires']);
  await expect(shop.frame('number').getByText('You can choose your card network.')).toBeAttached();
  await number.press('Tab');
  await expect(picker).toBeFocused();
  await page.keyboard.press('ArrowDown');
  await shop.expectChange('number', { selectedNetwork: 'cartes-bancaires', error: null });
  await expect(shop.frame('number').locator('.brand:visible')).toHaveAttribute(
    'data-brand',
    'cartes-bancaires',
  );
  expect(await page.locator('#number iframe').boundingBox()).toEqual(size);
  expect(await findViolations(page)).toEqual([]);
  expect((await shop.events('number', 'networkChanged')).at(-1)).toMatchObject({
    network: 'cartes-bancaires',
    previousNetwork: 'visa',
    selectionMode: 'user',
  });

  // The focus stays in the field when the picker goes from under it.
  await shop.call('number', 'clear');
  await expect(number).toBeFocused();
  expect(await shop.events('number', 'blur')).toEqual([]);
});

test('the picker follows the language, the direction and the state of its field', async ({
  shop,
  page,
}) => {
  await page.emulateMedia({ forcedColors: 'active' });
  await shop.open({ options: { language: 'ar', direction: 'rtl' } });
  const number = await shop.mount('number', 'cardNumber', { ...MANUAL, value: '457100' });
  const picker = pickerOf(shop, 'شبكة البطاقة');
  const isOnRight = async () => (await picker.boundingBox()).x > (await number.boundingBox()).x;
  await picker.click();
  await expect(picker).toBeFocused();
  await expect(shop.frame('number').locator('.picker')).toHaveCSS('outline-style', 'solid');
  await page.keyboard.press('Escape');
  expect(await isOnRight()).toBe(true);

  await shop.call('number', 'update', { iconPosition: 'none', readOnly: true });
  expect(await isOnRight()).toBe(false);
  await expect(picker).toBeDisabled();
});

test('with no picker, the icon shows the selected network', async ({ shop }) => {
  const coBadge = { preferredNetworks: ['bancontact'] };
  await shop.mount('number', 'card', { coBadge, value: { cardNumber: '487104' } });
  await expect(shop.frame('number').getByRole('img')).toHaveAccessibleName('Bancontact');
  await expect(pickerOf(shop)).toHaveCount(0);
});

test('a look-up that hangs and then fails holds up no token', async ({ shop, page }) => {
  const held = new Promise((resolve) => page.route(LOOKUPS, resolve));
  await shop.mount('number', 'cardNumber', MANUAL);
  await shop.mount('expiry', 'expiry');
  await shop.mount('cvc', 'cvv');
  await shop.fillCard(VISA);
  const route = await held;
  expect((await shop.tokenizeCard()).card.last4).toBe('4242');
  await shop.expectChange('number', { isBinLoading: true, isValid: true });

  await route.fulfill({ status: 403 });
  await shop.expectChange('number', { isBinLoading: false, binInfo: null, isValid: true });
  expect(await shop.events('number', 'error')).toEqual([]);
});
