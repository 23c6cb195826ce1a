import { findViolations } from '../support/axe.js';
import { APPROVED, expect, test } from './fixtures.js';

test('a shopper chooses among saved cards, and removes one', async ({ till, page }) => {
  await till.saveCard(APPROVED);
  const mastercard = await till.saveCard('5555555555554444');
  await till.open();
  await page.getByRole('radio', { name: /Visa/ }).check();
  await till.input('saved-cvv').fill('123');
  await expect(till.input('card-number')).toBeHidden();
  await page.getByRole('radio', { name: /Mastercard/ }).check();
  await till.expectEvent('vault-selection-change', { paymentMethodId: mastercard });
  await expect(till.input('saved-cvv')).toHaveValue('');

  await page.getByRole('button', { name: 'Remove Mastercard ending in 4444' }).click();
  expect(await findViolations(page)).toEqual([]);
  await page.getByRole('button', { name: 'Remove', exact: true }).click();
  await till.expectEvent('vault-methods-update', {
    vaultedPayments: [{ paymentMethodData: { last4Digits: '4242', expirationYear: 2040 } }],
    cvvRecapture: true,
  });
  await expect(page.getByRole('radio', { name: /Visa/ })).toBeFocused();

  await page.getByRole('radio', { name: 'A new card' }).check();
  await expect(till.input('card-number')).toBeVisible();
});

test('a page pays with a saved card through the instance', async ({ till, page }) => {
  const id = await till.saveCard(APPROVED);
  await till.open({ content: '<div id="code"></div>' });
  const start = (id) =>
    page.evaluate(
      (id) => window.till.instance.vault.startPayment(id).catch(({ message }) => message),
      id,
    );
  expect(await start('other')).toMatch(/id of a card/);
  expect(await start(id)).toMatch(/createCvvInput/);

  await page.evaluate(async () => {
    await window.till.instance.vault.createCvvInput({ container: '#code', cardNetwork: 'visa' });
  });
  await page.frameLocator('#code iframe').locator('input').fill('123');
  await start(id);
  expect(await till.attempts()).toEqual(['start', 'success']);
});

test('a session may spare the code, and a guest is offered no saving', async ({ till, page }) => {
  await till.saveCard(APPROVED);
  await till.open({ session: { cvv_recapture: false } });
  await till.payButton.click();
  await till.expectAttempts('start', 'success');

  await till.open({ session: { customer_id: undefined } });
  await expect(till.payButton).toBeVisible();
  await expect(page.locator('input')).toHaveCount(0);
});
