import { readFile } from 'node:fs/promises';
import { APPROVED, CHALLENGED, DECLINED, expect, test } from './fixtures.js';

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

test('the demo fails a challenge, and passes the next across a reload', async ({
  till,
  page,
  vault,
}) => {
  await page.goto(`${vault.demoUrl}/drop-in.html`);
  await till.pay(CHALLENGED);
  await till.answer('Fail');
  await expect(page.getByRole('alert')).toHaveText(/bank could not verify/);
  await till.expectAttempts('start', 'challenge-start', 'challenge-end', 'authentication_failed');
  await expect(till.payButton).toBeFocused();

  await till.payButton.click();
  await expect(till.dialog).toBeVisible();
  await page.reload();
  await till.answer('Approve');
  await till.expectAttempts('challenge-start', 'challenge-end', 'success');
  await expect(page.locator('#payment')).toContainText(
    /"challenged": true,\s+"liability_shifted": true/,
  );

  await page.reload();
  await expect(till.payButton).toBeVisible();
});

test("the demo's two simulated processors agree on every card in the manual", async ({
  till,
  vault,
}) => {
  const manual = await readFile(
    new URL('../../docs/reference/payments.md', import.meta.url),
    'utf8',
  );
  const rows = [...manual.matchAll(/^\| `([\d ]{19})`[^|]*\| (\w+)/gm)];
  expect(rows.length).toBeGreaterThan(5);
  for (const [, spaced, outcome] of rows) {
    const number = spaced.replaceAll(' ', '');
    const body = JSON.stringify({ amount: 1, number, expiry: '12/40', cvc: '123' });
    const init = { method: 'POST', headers: { 'content-type': 'application/json' }, body };
    const reply = await fetch(`${vault.demoUrl}/simulated-processor/charges`, init);
    const isApproved = [
      (await reply.json()).outcome === 'approved',
      (await till.saveCard(number)) !== null,
    ];
    expect(isApproved, number).toEqual(Array(2).fill(outcome !== 'Declined'));
  }
});
