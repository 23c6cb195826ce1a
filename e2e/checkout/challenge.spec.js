import { findViolations } from '../support/axe.js';
import { APPROVED, CHALLENGED, expect, test, Till } from './fixtures.js';

test.use({ routesOpenPage: true });

const AUTOMATIC = { three_d_secure: 'automatic' };
const SHOWN = ['start', 'challenge-start', 'challenge-end'];

async function challenge(till, options = {}) {
  await till.open({ ...options, session: { ...AUTOMATIC, ...options.session } });
  await till.pay(CHALLENGED);
  await expect(till.dialog.frameLocator('iframe').getByRole('heading')).toHaveText(
    'Simulated bank',
  );
}

const paymentOf = async ({ vault, session }) =>
  (await vault.call('GET', `/checkout/sessions/${session.id}`)).payment;

async function answerElsewhere(till, answer) {
  const { url } = (await paymentOf(till)).next_action;
  await fetch(url, { method: 'POST', body: new URLSearchParams({ answer }) });
}

test('the dialog is accessible, fills a phone, and is on no origin of the vault', async ({
  till,
  page,
  vault,
}) => {
  await page.setViewportSize({ width: 360, height: 640 });
  await challenge(till);
  expect(await till.dialog.boundingBox()).toEqual({ x: 0, y: 0, width: 360, height: 640 });
  await expect(till.dialog.getByRole('heading')).toBeFocused();
  expect(await findViolations(page)).toEqual([]);
  expect(new URL(await till.dialog.locator('iframe').getAttribute('src')).origin).not.toBe(
    vault.url,
  );

  for (const scope of [till.dialog, till.dialog.frameLocator('iframe')]) {
    await page.keyboard.press('Tab');
    await expect(scope.getByRole('button').first()).toBeFocused();
  }
  await page.keyboard.press('Enter');
  await till.expectAttempts(...SHOWN, 'success');
});

for (const [how, cancel] of Object.entries({
  'its button': ({ dialog }) => dialog.getByRole('button', { name: 'Cancel' }).click(),
  Escape: ({ page }) => page.keyboard.press('Escape'),
})) {
  test(`a shopper who cancels with ${how} can pay again, and a late answer takes nothing`, async ({
    till,
    page,
  }) => {
    await challenge(till);
    const first = await paymentOf(till);
    await cancel(till);
    await expect(page.getByRole('alert')).toHaveText(/not finished. Nothing was charged/);
    await till.pay(APPROVED);
    await till.expectAttempts(...SHOWN, 'authentication_cancelled', 'start', 'success');

    await page.goto(first.next_action.url);
    await expect(page.getByText('This verification has ended')).toBeVisible();
  });
}

test('a cancel that cannot reach the vault is sent again', async ({ till, page }) => {
  await challenge(till);
  await page.route('**/cancel', (route) => route.abort(), { times: 4 });
  await page.keyboard.press('Escape');
  await expect(page.getByRole('status')).toHaveText(/being confirmed/);
  await till.expectAttempts(...SHOWN, 'authentication_cancelled');
});

test('an answer in a second tab ends the challenge in both, with one payment', async ({
  till,
  page,
  site,
  vault,
}) => {
  await challenge(till);
  const other = await Till.at(await page.context().newPage(), site, vault);
  await other.page.goto(page.url());
  await other.answer('Approve');
  await other.expectAttempts('challenge-start', 'challenge-end', 'success');
  await other.page.close();
  await till.expectAttempts(...SHOWN, 'success');
  const { data } = await vault.call('GET', `/payments?customer_id=${till.customer}`);
  expect(data).toMatchObject([{ status: 'authorized' }]);
});

test('an outcome that came during a reload is reported, once', async ({ till, page }) => {
  await challenge(till);
  const address = page.url();
  await page.goto('about:blank');
  await answerElsewhere(till, 'approve');
  await page.goto(address);
  await till.expectAttempts('challenge-end', 'success');
  await page.reload();
  await expect(page.getByText('Payment complete')).toBeVisible();
  expect(await till.attempts()).toEqual([]);
});

test('a failure that came while the session expired is reported', async ({ till, page }) => {
  await challenge(till);
  const address = page.url();
  await page.goto('about:blank');
  await answerElsewhere(till, 'fail');
  const expired = { status: 401, json: {}, headers: { 'access-control-allow-origin': '*' } };
  await page.route('**/checkout/client/session', (route) => route.fulfill(expired));
  await page.goto(address);
  await till.expectAttempts('challenge-end', 'authentication_failed');
});

test('Escape reaches no modal around the dialog, and the focus goes back to the field that paid', async ({
  till,
  page,
}) => {
  await till.open({ session: AUTOMATIC });
  await page.evaluate(() =>
    document.addEventListener('keydown', () => (window.isHeard = true), true),
  );
  await till.fill(CHALLENGED);
  await till.input('cvv').press('Enter');
  await expect(till.dialog.getByRole('heading')).toBeFocused();
  await page.keyboard.press('Escape');
  await till.expectEvent('payment-failure');
  expect(await page.evaluate(() => window.isHeard)).toBeUndefined();
  await page.keyboard.press('Backspace');
  await expect(till.input('cvv')).toHaveValue('12');
});

test('a challenge outlasts a restart of the vault', async ({ page, site, ownVault }) => {
  const till = await Till.at(page, site, ownVault);
  await challenge(till);
  await ownVault.stop();
  await ownVault.start();
  await till.answer('Approve');
  await till.expectAttempts(...SHOWN, 'success');
});

test('the dialog shows if the page hides the checkout, and a removed checkout cancels', async ({
  till,
  page,
}) => {
  await till.open({ session: AUTOMATIC });
  await page.evaluate(() =>
    document.addEventListener('cloister:challenge-start', () => (window.till.hidden = true)),
  );
  await till.pay(CHALLENGED);
  await expect(till.dialog).toBeVisible();
  await page.evaluate(() => window.till.remove());
  await expect(till.dialog).toBeHidden();
  await expect.poll(async () => (await paymentOf(till)).status).toBe('failed');
  await till.expectAttempts(...SHOWN, 'authentication_cancelled');
});

test("a checkout that takes another's place takes its challenge over", async ({ till, page }) => {
  await challenge(till);
  await page.evaluate(() => window.till.replaceWith(window.till.cloneNode()));
  await till.expectAttempts(...SHOWN, 'challenge-start');
  await till.answer('Approve');
  await till.expectAttempts(...SHOWN, 'challenge-start', 'challenge-end', 'success');
});

test('a message of a return proves nothing', async ({ till, page }) => {
  await challenge(till);
  const bank = page
    .frames()
    .find((frame) => frame.url().startsWith('http://localhost') && frame.parentFrame());
  await Promise.all([
    page.waitForResponse('**/checkout/client/payments/*'),
    bank.evaluate(() => window.parent.postMessage('cloister:challenge-return', '*')),
  ]);
  await expect(till.dialog.getByRole('progressbar')).toBeVisible();
  expect(await till.attempts()).toEqual(['start', 'challenge-start']);
});

test('a redirect takes the whole page to the bank, and back with the outcome', async ({
  till,
  page,
  vault,
}) => {
  await till.open({ session: AUTOMATIC, attributes: 'challenge-mode="redirect"' });
  const return_url = page.url();
  await vault.call('PATCH', `/checkout/sessions/${till.session.id}`, { body: { return_url } });
  await page.reload();
  const press = (name) => page.getByRole('button', { name }).click();

  await till.pay(CHALLENGED);
  await press('Fail');
  await page.waitForURL(`${return_url}?cloister_payment=${(await paymentOf(till)).id}`);
  await till.expectAttempts('challenge-end', 'authentication_failed');

  await till.pay(CHALLENGED);
  await page.getByRole('button', { name: 'Approve' }).waitFor();
  await page.goBack();
  await till.answer('Approve');
  await till.expectEvent('payment-success');
});

test.describe('a page with no checkout', () => {
  async function pendingPayment(till) {
    till.session = await till.createSession(AUTOMATIC);
    await till.vault.payAsPage(till.session, CHALLENGED);
    await till.show('<button>Pay</button>');
    return paymentOf(till);
  }

  test("runs a session's challenge, in its own language", async ({ till, page }) => {
    const { id } = await pendingPayment(till);
    const result = page.evaluate(
      (token) => window.CloisterCheckout.runChallenge(token, { language: 'de_AT' }),
      till.session.client_token,
    );
    const dialog = page.getByRole('dialog', { name: 'Bestätigung bei Ihrer Bank' });
    await dialog.frameLocator('iframe').getByRole('button', { name: 'Approve' }).click();
    expect(await result).toEqual({ id, status: 'authorized', failure: null });
    await expect(dialog).toBeHidden();
  });

  test('shows the challenge of its own backend, and no address that is a script', async ({
    till,
    page,
  }) => {
    const { url } = (await pendingPayment(till)).next_action;
    const show = (url) => page.evaluate((url) => window.CloisterCheckout.showChallenge(url), url);
    await expect(show('javascript:void 0')).rejects.toThrow('must start with https://');

    const cancelled = show(url);
    await till.dialog.getByRole('button', { name: 'Cancel' }).click();
    expect(await cancelled).toBe('cancelled');
    const returned = show(url);
    await till.answer('Fail');
    expect(await returned).toBe('returned');
  });
});
