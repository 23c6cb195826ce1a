import { mountWholeCard } from '../support/cards.js';
import { expect, test } from '../support/fixtures.js';
import { VISA_DATA } from '../support/shop.js';

test('auto-advance never cuts a 19-digit number, and Backspace goes back', async ({
  shop,
  page,
}) => {
  const [number, expiry, cvc] = await mountWholeCard(shop);
  await number.pressSequentially('4242424242424242');
  await expect(expiry).toBeFocused();
  await page.keyboard.type('006');
  await expect(number).toHaveValue('4242 4242 4242 4242 006');
  await expect(expiry).toBeFocused();
  await page.keyboard.type('1230');
  await expect(cvc).toBeFocused();

  await page.keyboard.press('Backspace');
  await expect(expiry).toBeFocused();
  await expect(expiry).toHaveValue('12/30');
  await page.keyboard.press('Backspace');
  await expect(expiry).toHaveValue('12/3');
});

test('a card is data as a whole or by its parts, and names its errors', async ({
  shop,
  page,
  vault,
}) => {
  const value = { cardNumber: VISA_DATA.number, expiryDate: '01/20' };
  const [, expiry, cvc] = await mountWholeCard(shop, { value, placeholder: { cvc: 'Code' } });
  await expect(cvc).toHaveAttribute('placeholder', 'Code');
  expect((await shop.call('card', 'validate')).errors).toMatchObject([
    { field: 'expirationDate', code: 'EXPIRED' },
    { field: 'cvc', code: 'REQUIRED' },
  ]);
  await shop.call('card', 'focus');
  await expect(expiry).toBeFocused();
  await expiry.fill('1230');
  await cvc.fill('123');

  await shop.mount('name', 'cardholderName', { value: '  Zoë \u200e Test ' });
  const [whole, parts] = await page.evaluate(() => {
    const { number, expiryDate, cvc } = elements.card;
    const data = { number, expiration_month: expiryDate, expiration_year: expiryDate.year(), cvc };
    return cloister.tokenize([
      { type: 'card', data: elements.card },
      { type: 'card', data: { ...data, cardholder_name: elements.name } },
    ]);
  });
  expect(await vault.reveal(whole.id)).toEqual(VISA_DATA);
  expect(await vault.reveal(parts.id)).toEqual({ ...VISA_DATA, cardholder_name: 'Zoë Test' });
});

test('an expiry gives references to its parts', async ({ shop, page, vault }) => {
  await shop.mount('expiry', 'expiry', { value: '04/35' });
  const { id } = await page.evaluate(() => {
    const { month, year, format } = elements.expiry;
    const data = [month(), year(), format('MM/yy'), format('yyyy-M'), elements.expiry];
    return cloister.tokens.create({ type: 'token', data });
  });
  expect(await vault.reveal(id)).toEqual([4, 2035, '04/35', '2035-4', '04/35']);
});
