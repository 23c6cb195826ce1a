import { APPROVED, expect, test } from './fixtures.js';

test.use({ routesOpenPage: true });

test('one tag takes a payment, once, and no event holds the name', async ({ till, page }) => {
  await till.open();
  await expect(till.input('card-holder-name')).toBeEditable();
  await till.fill('4242');
  await till.payButton.click();
  await till.expectEvent('card-error', { errors: [{ field: 'cardNumber', code: 'INCOMPLETE' }] });
  await expect(till.input('card-number')).toBeFocused();

  await page.evaluate(() => window.till.instance.setCardholderName('Zoë Q'));
  await expect(till.input('card-holder-name')).toHaveValue('Zoë Q');
  await till.input('card-number').fill(APPROVED);
  await till.payButton.dblclick();
  await till.expectEvent('payment-success', {
    payment: { orderId: 'A-17', paymentMethodData: { last4Digits: '4242', network: 'visa' } },
    paymentMethodType: 'PAYMENT_CARD',
    timestamp: expect.any(Number),
  });
  await expect(page.locator('[part=complete]')).toBeFocused();
  await expect(page.locator('cloister-card-form iframe')).toHaveCount(0);
  expect(await till.attempts()).toEqual(['start', 'success']);
  expect(await till.events('ready')).toHaveLength(1);
  expect(await till.events('card-success')).toHaveLength(1);
  expect(
    (await till.events('state-change')).map((it) => Object.keys(it).find((key) => it[key])),
  ).toEqual(['isLoading', undefined, 'isProcessing', 'isSuccessful']);
  expect(JSON.stringify(await page.evaluate(() => window.heard))).not.toMatch(/Zoë|42424242/);
  expect(await till.readPayment()).toMatchObject({ amount: 4200, saved_card_id: null });

  await page.reload();
  await expect(page.getByText('Payment complete')).toBeVisible();
  expect(await till.attempts()).toEqual([]);
});

test('a held payment waits for the page, but not for ever', async ({ till, page, vault }) => {
  await till.open({ attributes: 'start-timeout="50"' });
  await page.evaluate(() =>
    document.addEventListener('cloister:payment-start', (event) => {
      event.preventDefault();
      window.decision = event.detail;
    }),
  );
  await till.pay(APPROVED);
  await till.expectAttempts('start', 'payment_start_timeout');

  await page.evaluate(() => {
    window.decision.continuePaymentCreation();
    window.till.startTimeout = 30_000;
  });
  await till.payButton.click();
  await till.expectAttempts('start', 'payment_start_timeout', 'start');
  await vault.call('PATCH', `/checkout/sessions/${till.session.id}`, { body: { amount: 990 } });
  const request = page.waitForRequest((it) => it.method() === 'POST' && /payments$/.test(it.url()));
  await page.evaluate(() => window.decision.continuePaymentCreation({ idempotencyKey: 'mine' }));
  expect((await request).headers()['idempotency-key']).toBe('mine');
  expect(await till.readPayment()).toMatchObject({ amount: 990 });
});

test('the callbacks follow each attempt, and a refresh shows a new amount', async ({
  till,
  page,
  vault,
}) => {
  await till.open();
  await vault.call('PATCH', `/checkout/sessions/${till.session.id}`, { body: { amount: 990 } });
  await page.evaluate(() => {
    const calls = (window.calls = []);
    return Object.assign(window.till.instance, {
      onPaymentPrepare: (_detail, decision) =>
        calls.length ? decision.continuePaymentCreation() : decision.abortPaymentCreation(),
      onPaymentStart: () => calls.push('start'),
      onPaymentSuccess: ({ payment }) => calls.push(payment.orderId),
      onPaymentFailure: ({ error }) => calls.push(error.code),
    }).refreshSession();
  });
  await expect(till.payButton).toHaveText('Pay $9.90');
  expect(await till.events('methods-update')).toEqual(Array(2).fill([{ type: 'PAYMENT_CARD' }]));

  await till.pay(APPROVED);
  await till.expectEvent('payment-failure');
  await till.payButton.click();
  await till.expectEvent('payment-success');
  expect(await page.evaluate(() => window.calls)).toEqual(['payment_aborted', 'start', 'A-17']);
});

test('a payment whose replies were all lost is found, and not made again', async ({
  till,
  page,
}) => {
  await till.open();
  const ids = new Set();
  await page.route('**/checkout/client/payments', async (route) => {
    ids.add((await (await route.fetch()).json()).id);
    await route.abort();
  });
  await till.pay(APPROVED);
  await till.expectAttempts('start', 'network_error');
  await expect(till.input('cvv')).toHaveValue('123');

  await page.unrouteAll();
  await till.payButton.click();
  expect([(await till.readPayment()).id]).toEqual([...ids]);
});

test('an unknown outcome is awaited, and a demand for 3-D Secure fails', async ({ till, page }) => {
  await till.open();
  await till.pay('4000000000003220');
  const { error, payment } = await till.expectEvent('payment-failure');
  expect(error).toMatchObject({ code: 'authentication_required', diagnosticsId: payment.id });

  await page.route('**/checkout/client/payments/*', (route) => route.abort());
  await till.pay('4000000000000259');
  await expect(page.getByRole('status')).toHaveText(/do not pay again/);
  await page.unrouteAll();
  await till.expectAttempts('start', 'authentication_required', 'start', 'success');
});

test('BIN data is reported, and the chosen network is charged', async ({ till, page }) => {
  await till.open();
  await till.input('card-number').fill('411111');
  await till.expectEvent('bin-data-available', {
    firstDigits: '411111',
    preferred: { network: 'visa' },
  });

  await till.fill('4970100000000006');
  const { preferred, alternatives } = await till.expectEvent('bin-data-available', {
    status: 'complete',
    firstDigits: '497010',
  });
  const networks = [preferred, ...alternatives].map(({ network }) => network);
  expect(networks.toSorted()).toEqual(['cartes-bancaires', 'visa']);
  await till.expectEvent('card-network-change', {
    selectableCardNetworks: networks,
    isLoading: false,
  });
  expect((await till.events('bin-data-loading-change')).slice(-2)).toEqual([
    { loading: true },
    { loading: false },
  ]);

  await page
    .frameLocator('cloister-input-card-number iframe')
    .getByLabel('Card network')
    .selectOption('cartes-bancaires');
  await till.expectEvent('card-network-change', { detectedCardNetwork: 'cartes-bancaires' });
  await till.payButton.click();
  expect((await till.readPayment()).card.network).toBe('cartes-bancaires');
});
