import { APPROVED, DECLINED, expect, test } from './fixtures.js';

test('the demo aborts, is declined, pays, saves the card, and pays with it twice', async ({
  till,
  page,
  vault,
}) => {
  const shownPayment = async () => JSON.parse(await page.locator('#payment').textContent());
  await page.goto(`${vault.demoUrl}/drop-in.html`);

  await page.getByLabel('I accept the terms').uncheck();
  await till.pay(DECLINED);
  await till.expectAttempts('start', 'payment_aborted');

  await page.getByLabel('I accept the terms').check();
  await till.payButton.click();
  await expect(page.getByRole('alert')).toHaveText(/insufficient funds/);

  await till.input('card-number').fill(APPROVED);
  await page.getByLabel('Save this card').check();
  await till.payButton.click();
  await expect(page.getByText('Payment complete')).toBeVisible();
  await page.getByRole('button', { name: 'New order' }).click();
  expect(await shownPayment()).toMatchObject({ status: 'authorized', amount: 1800 });

  await expect(page.getByRole('radio', { name: /Visa ending in 4242/ })).toBeChecked();
  await expect(till.input('saved-cvv')).toBeEditable();
  await till.payButton.click();
  await expect(page.getByText('Enter the security code.', { exact: true })).toBeVisible();
  await till.input('saved-cvv').fill('123');
  await till.input('saved-cvv').press('Enter');
  await till.expectAttempts(
    ...['payment_aborted', 'insufficient_funds', 'success', 'success'].flatMap((end) => [
      'start',
      end,
    ]),
  );

  await page.getByRole('button', { name: 'Charge next month' }).click();
  await expect(page.locator('#status')).toHaveText(/charged the saved card: authorized/);
  expect(await shownPayment()).toMatchObject({
    initiator: 'merchant',
    credential: 'network_token',
  });
});
