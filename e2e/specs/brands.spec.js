import { expect, test } from '../support/fixtures.js';

const BRANDS = [
  ['visa', '4242 4242 4242 4242', 3],
  ['mastercard', '2223 0031 2200 3222', 3],
  ['american-express', '3714 496353 98431', 4],
  ['diners-club', '3622 720627 1667', 3],
  ['discover', '6011 1111 1111 1117', 3],
  ['jcb', '3566 0020 2036 0505', 3],
  ['unionpay', '6200 0000 0000 0005', 3],
  ['maestro', '6759 6498 2643 8453', 3],
  ['elo', '4011 78', 3],
  ['elo', '5041 75', 3],
  ['mir', '2200 00', 3],
  ['hiper', '6370 95', 3],
  ['hipercard', '6062 82', 3],
  ['troy', '9792 00', 3],
  ['naranja', '5895 62', 3],
  ['verve', '5060 99', 3],
  ['rupay', '6521 50', 3],
];

const VISA = {
  type: 'visa',
  niceType: 'Visa',
  patterns: [4],
  gaps: [4, 8, 12],
  lengths: [16, 18, 19],
  code: { name: 'CVV', size: 3 },
};

test('each brand has its gaps, code size and an icon of its own', async ({ shop }) => {
  const number = await shop.mount('number', 'cardNumber');
  const icon = shop.frame('number').locator('.brand');
  // The marks come with the inputs that catch autofill.
  await expect(shop.frame('number').locator('input')).toHaveCount(4);
  const drawings = new Set([await icon.innerHTML()]);
  for (const [cardBrandId, shown, codeSize] of BRANDS) {
    await number.fill(shown.replaceAll(' ', ''));
    await shop.expectChange('number', {
      cardBrandId,
      bin: shown.replaceAll(' ', '').slice(0, 6),
      cvvLengths: [codeSize],
      isValid: shown.length > 7,
    });
    await expect(number).toHaveValue(shown);
    drawings.add(await icon.innerHTML());
  }
  expect(drawings.size).toBe(1 + new Set(BRANDS.map(([id]) => id)).size);
  await expect(icon).toHaveAccessibleName('RuPay');
});

test('iconPosition puts the icon left, right or nowhere', async ({ shop }) => {
  const number = await shop.mount('number', 'cardNumber');
  const icon = shop.frame('number').locator('.brand');
  const isLeft = async () => (await icon.boundingBox()).x < (await number.boundingBox()).x;
  expect(await isLeft()).toBe(true);
  await shop.call('number', 'update', { iconPosition: 'right' });
  expect(await isLeft()).toBe(false);
  await shop.call('number', 'update', { iconPosition: 'none' });
  await expect(icon).toBeHidden();
});

test('cardTypes replaces the brands of one element only', async ({ shop, page, vault }) => {
  const value = '8456000000000002';
  await shop.mount('number', 'cardNumber', {
    cardTypes: [{ ...VISA, patterns: [4, 8456] }],
    value,
  });
  await shop.mount('plain', 'cardNumber', { value });
  await shop.expectChange('number', { cardBrand: 'Visa', isValid: true });
  await shop.expectChange('plain', { cardBrand: null, isValid: false });

  const { id } = await page.evaluate(() =>
    cloister.tokens.create({ type: 'card', data: { number: elements.number } }),
  );
  expect(await vault.reveal(id)).toEqual({ number: value });

  await shop.input('number').fill('55');
  await shop.expectChange('number', { error: { code: 'UNSUPPORTED_BRAND' } });
});

test('cardBrands limits the brands, and skipLuhnValidation drops the check', async ({ shop }) => {
  const options = { cardBrands: ['Visa', 'mastercard'], skipLuhnValidation: true };
  const number = await shop.mount('number', 'cardNumber', options);
  await number.pressSequentially('37');
  await shop.expectChange('number', { error: { code: 'UNSUPPORTED_BRAND' } });
  await number.fill('4242424242424241');
  await shop.expectChange('number', { isValid: true, last4: null });
});
