import { APPROVED, expect, test } from './fixtures.js';

test.use({ routesOpenPage: true });

const UNANSWERED = '4000000000000259';

const setAmount = ({ vault, session }, amount) =>
  vault.call('PATCH', `/checkout/sessions/${session.id}`, { body: { amount } });

const paymentOf = async ({ vault, session }) =>
  (await vault.call('GET', `/checkout/sessions/${session.id}`)).payment;

/** Keeps the payment's request back. Resolves, once it is made, with what lets it go. */
async function holdCharge(page) {
  let onHeld;
  const held = new Promise((resolve) => (onHeld = resolve));
  await page.route('**/checkout/client/payments', (route) => onHeld(() => route.continue()), {
    times: 1,
  });
  return { held };
}

for (const holds of [false, true]) {
  test(`a total that changed unseen is shown, and not charged (the page holds: ${holds})`, async ({
    till,
    page,
  }) => {
    await till.open();
    if (holds) {
      await page.evaluate(() => {
        window.till.instance.onPaymentPrepare = (_, decision) => decision.continuePaymentCreation();
      });
    }
    await setAmount(till, 9900);
    await till.pay(APPROVED);
    await till.expectEvent('payment-failure', { error: { code: 'total_changed' } });
    await expect(page.getByRole('alert').getByText('changed to $99.00')).toBeVisible();
    await expect(till.payButton).toHaveText('Pay $99.00');
    expect(await paymentOf(till)).toBeNull();
    await till.payButton.click();
    expect(await till.readPayment()).toMatchObject({ amount: 9900 });
  });
}

test('the second half of a double click does not pay a new total', async ({ till, page }) => {
  await till.open();
  await setAmount(till, 9900);
  // The earliest moment at which the new total could have been seen.
  await page.evaluate(() => {
    window.till.addEventListener('cloister:state-change', function again({ detail }) {
      if (!detail.paymentFailure) return;
      window.till.removeEventListener('cloister:state-change', again);
      setTimeout(() => document.dispatchEvent(new CustomEvent('cloister:card-submit')));
    });
  });
  await till.pay(APPROVED);
  await till.expectEvent('payment-failure', { error: { code: 'total_changed' } });
  await till.expectAttempts('total_changed');
  await expect(till.payButton).toHaveText('Pay $99.00');
  expect(await paymentOf(till)).toBeNull();
});

test('a held Enter key does not pay a new total', async ({ till, page }) => {
  await till.open();
  await till.fill(APPROVED);
  await setAmount(till, 9900);
  await till.payButton.focus();
  await page.keyboard.down('Enter');
  await till.expectAttempts('total_changed');
  await page.keyboard.down('Enter');
  expect(await till.payButton.getAttribute('aria-disabled')).toBe('false');
  expect(await paymentOf(till)).toBeNull();
});

test("nor does one on the page's own button", async ({ till, page }) => {
  await till.open();
  await page.evaluate(() => {
    const button = Object.assign(document.createElement('button'), { textContent: 'Buy' });
    button.onclick = () => document.dispatchEvent(new CustomEvent('cloister:card-submit'));
    document.body.append(button);
  });
  await till.fill(APPROVED);
  await setAmount(till, 9900);
  await page.getByText('Buy').focus();
  await page.keyboard.down('Enter');
  await till.expectAttempts('total_changed');
  await page.keyboard.down('Enter');
  await page.keyboard.up('Enter');
  await setAmount(till, 500);
  await page.keyboard.press('Enter');
  await till.expectAttempts('total_changed', 'total_changed');
  expect(await paymentOf(till)).toBeNull();
});

test('a total that changes while the card is sent is not charged', async ({ till, page }) => {
  await till.open();
  const { held } = await holdCharge(page);
  await till.pay(APPROVED);
  const release = await held;
  await setAmount(till, 9900);
  await release();
  await till.expectAttempts('start', 'total_changed');
  await expect(till.payButton).toHaveText('Pay $99.00');
  expect(await paymentOf(till)).toBeNull();
});

const ENDINGS = {
  'is removed': () => window.till.remove(),
  'gets another token': (token) => (window.till.clientToken = token),
  'is replaced by one for the same session': () => window.till.replaceWith(window.till.cloneNode()),
};

for (const [ending, end] of Object.entries(ENDINGS)) {
  test(`a payment has one true outcome when its tag ${ending}`, async ({ till, page }) => {
    await till.open();
    const { client_token } = await till.createSession({ order_id: 'next' });
    const { held } = await holdCharge(page);
    await till.pay(UNANSWERED);
    const release = await held;
    await page.evaluate(end, client_token);
    await release();
    await till.expectEvent('payment-success', { payment: { orderId: 'A-17' } });
    expect(await till.attempts()).toEqual(['start', 'success']);
  });
}

test('a tag that is removed before the charge says that none was made', async ({ till, page }) => {
  await till.open();
  await page.evaluate(() =>
    document.addEventListener('cloister:payment-start', async (event) => {
      event.preventDefault();
      const tag = window.till;
      tag.remove();
      await tag.updateComplete;
      event.detail.continuePaymentCreation();
    }),
  );
  await till.pay(APPROVED);
  await till.expectAttempts('start', 'payment_aborted');
  expect(await paymentOf(till)).toBeNull();
});

test('a refused poll is no failure, and the outcome may stay unknown', async ({ till, page }) => {
  await till.open();
  const headers = { 'access-control-allow-origin': '*' };
  await page.route('**/checkout/client/payments/*', (route) =>
    route.fulfill({ status: 403, headers, json: {} }),
  );
  await till.pay(UNANSWERED);
  await till.expectAttempts('start', 'unknown');
  await expect(page.getByRole('status').getByText('do not pay again')).toBeVisible();

  await till.payButton.click();
  await till.expectAttempts('start', 'unknown', 'start', 'success');
});

test('a second session of a unique order says that it is paid', async ({ till, page }) => {
  await till.open({ session: { order_id: till.customer, unique_order: true } });
  await till.saveCard(APPROVED, { order_id: till.customer });
  await till.pay(APPROVED);
  await till.expectAttempts('start', 'order_taken');
  await expect(page.getByText('already been paid')).toBeVisible();
});

test('an expired card is marked, and cannot be chosen', async ({ till, page, vault }) => {
  const good = await till.saveCard(APPROVED);
  const expired = await till.saveCard('5555555555554444');
  await vault.call('PATCH', `/tokens/${expired}`, { body: { data: { expiration_year: 2020 } } });
  await till.open();
  await expect(page.getByRole('radio', { name: /4444 Expired 12\/20/ })).toBeDisabled();
  await expect(page.getByRole('radio', { name: /4242/ })).toBeChecked();
  await till.expectEvent('vault-methods-update', {
    vaultedPayments: [{ isExpired: true }, { isExpired: false }],
  });
  await page.evaluate((id) => window.till.instance.vault.delete(id), good);
  await expect(page.getByRole('radio', { name: 'A new card' })).toBeChecked();
});
