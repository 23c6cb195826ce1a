import { expect, test } from '../support/fixtures.js';
import { VISA_DATA } from '../support/shop.js';

async function mountCard(shop, options) {
  await shop.mount('card', 'card', options);
  return ['cardNumber', 'expiry', 'cvv'].map((kind) => shop.input('card', kind));
}

const valuesOf = (inputs) => Promise.all(inputs.map((input) => input.inputValue()));

test('a card typed straight through lands in its three inputs', async ({ shop, page }) => {
  const inputs = await mountCard(shop);
  const cases = [
    ['3714496353984311230 1234', ['3714 496353 98431', '12/30', '1234']],
    ['55555555555544441230123', ['5555 5555 5555 4444', '12/30', '123']],
    ['42424242424242421230123', ['4242 4242 4242 4242', '12/30', '123']],
    ['424242424242424212/30123', ['4242 4242 4242 4242', '12/30', '123']],
  ];
  for (const [keys, shown] of cases) {
    await shop.call('card', 'clear');
    await expect(inputs[0]).toHaveValue('');
    await inputs[0].click();
    await page.keyboard.type(keys);
    expect(await valuesOf(inputs)).toEqual(shown);
  }
  await shop.expectChange('card', { isComplete: true, errors: null, last4: '4242' });
  expect(await shop.events('card', 'focus')).toHaveLength(1);
  expect(await shop.events('card', 'blur')).toEqual([]);
});

test('auto-advance never cuts a 19-digit number, and Backspace goes back', async ({
  shop,
  page,
}) => {
  const [number, expiry, cvc] = await mountCard(shop);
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
  const [, expiry, cvc] = await mountCard(shop, { value, placeholder: { cvc: 'Code' } });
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

test('a card is a row, a column, or whichever fits', async ({ shop, page }) => {
  const inputs = await mountCard(shop);
  const shapeAt = async (width) => {
    await page.locator('#card').evaluate((it, px) => (it.style.width = `${px}px`), width);
    const boxes = await Promise.all(inputs.map((input) => input.boundingBox()));
    const { height } = await page.locator('#card').boundingBox();
    return { rows: new Set(boxes.map(({ y }) => y)).size, height };
  };
  const row = { rows: 1, height: 44 };
  const column = { rows: 3, height: 132 };
  const cases = [
    [{}, 400, row],
    [{}, 399, column],
    [{ stackAt: 600 }, 500, column],
    [{ layout: 'row' }, 380, row],
    [{ layout: 'column' }, 700, column],
  ];
  for (const [options, width, shape] of cases) {
    await shop.call('card', 'update', options);
    await expect.poll(() => shapeAt(width)).toEqual(shape);
  }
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
