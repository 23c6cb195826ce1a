import { findViolations } from '../support/axe.js';
import { APPROVED, DECLINED, expect, test } from './fixtures.js';

const MASTERCARD = '5555555555554444';
const INPUTS = `<cloister-input-card-number></cloister-input-card-number>
  <cloister-input-card-expiry></cloister-input-card-expiry>
  <cloister-input-cvv></cloister-input-cvv>`;
const BUTTON = '<cloister-card-form-submit></cloister-card-form-submit>';
const formOf = (...tags) => `<cloister-card-form>${tags.join('')}</cloister-card-form>`;
const WITH_ADDRESS = { collect_billing_address: true };

const declineIn = (page) => page.getByRole('alert').filter({ hasText: /\S/ });
const submit = (page) =>
  page.evaluate(() => document.dispatchEvent(new CustomEvent('cloister:card-submit')));

async function expectAbove(upper, lower) {
  const [top, bottom] = [await upper.boundingBox(), await lower.boundingBox()];
  expect(bottom.y - top.y - top.height).toBeGreaterThan(0);
  expect(bottom.y - top.y - top.height).toBeLessThan(20);
}

/** How far the text of an error is from the top of the next label. */
async function gapBetween(error, label) {
  const bottom = await error.evaluate((element) => {
    const range = document.createRange();
    range.selectNodeContents(element);
    return range.getBoundingClientRect().bottom;
  });
  return (await label.evaluate((element) => element.getBoundingClientRect().top)) - bottom;
}

/** Pays, and gives the billing address of the request, which the vault must have approved. */
async function sentAddress(till, pay) {
  const request = till.page.waitForRequest(
    (it) => it.method() === 'POST' && /payments$/.test(it.url()),
  );
  await pay();
  await till.expectEvent('payment-success');
  return (await request).postDataJSON().billing_address;
}

test.describe('brands', () => {
  test('the accepted ones show, and another is refused', async ({ till, page }) => {
    await till.open({ session: { accepted_brands: ['american-express', 'visa'] } });
    await expect(page.getByRole('list', { name: 'Accepted cards' })).toMatchAriaSnapshot(`
      - list:
        - /children: equal
        - listitem:
          - img "American Express"
        - listitem:
          - img "Visa"`);
    await till.pay(MASTERCARD);
    await till.expectEvent('card-error', {
      errors: [{ field: 'cardNumber', code: 'UNSUPPORTED_BRAND' }],
    });

    const body = { accepted_brands: ['mastercard'] };
    await till.vault.call('PATCH', `/checkout/sessions/${till.session.id}`, { body });
    await page.evaluate(() => window.till.instance.refreshSession());
    await expect(page.getByRole('listitem')).toHaveCount(1);
    await till.pay(MASTERCARD);
    await till.expectAttempts('start', 'success');
  });

  test('with no limit, two show with a word for the rest, also under Trusted Types', async ({
    till,
    page,
    site,
    vault: { url },
  }) => {
    const { client_token } = await till.createSession();
    const policy = `default-src 'none'; script-src ${url}; frame-src ${url}; connect-src ${url}; require-trusted-types-for 'script'`;
    const source = `<!doctype html><script src="${url}/v1/checkout.js"></script>
      <cloister-checkout client-token="${client_token}"></cloister-checkout>`;
    await page.goto(site.publish(source, { 'content-security-policy': policy }));
    await expect(page.getByRole('listitem')).toHaveText(['', '', 'and more']);
    await expect(page.getByRole('img', { name: 'Mastercard' }).locator('circle')).toHaveCount(2);
    await till.pay('3530111333300000');
    await till.expectAttempts('start', 'success');
  });
});

test.describe('a decline', () => {
  test('shows above the button, and goes when any input is edited', async ({ till, page }) => {
    await till.open();
    await till.fill(DECLINED);
    // The last two leave the input's state as it was.
    for (const [input, text] of [
      ['card-holder-name', 'Zoë'],
      ['card-expiry', '1139'],
      ['cvv', '456'],
    ]) {
      await till.payButton.click();
      await expect(declineIn(page)).toHaveText(/insufficient funds/);
      await till.input(input).focus();
      await expectAbove(declineIn(page), till.payButton);
      await till.input(input).fill(text);
      await expect(declineIn(page)).toHaveCount(0);
    }
    await till.expectEvent('state-change', { paymentFailure: { code: 'insufficient_funds' } });
  });

  for (const [layout, content] of Object.entries({
    'our button': formOf(INPUTS, BUTTON),
    'a button of its own': formOf(INPUTS),
    'our button hidden': formOf(INPUTS, `<div hidden>${BUTTON}</div>`),
  })) {
    test(`is announced once in a layout with ${layout}`, async ({ till, page }) => {
      await till.open({ content });
      await page.evaluate(() => {
        window.till.instance.onPaymentPrepare = (_, decision) => (window.decision = decision);
      });
      await till.fill(DECLINED);
      await submit(page);
      await till.expectAttempts('start');
      const region = await page.getByRole('alert').elementHandle();
      await page.evaluate(() => window.decision.continuePaymentCreation());
      await expect(declineIn(page)).toBeVisible();
      expect(await region.textContent()).toMatch(/insufficient funds/);
      await till.input('card-number').fill(APPROVED);
      await expect(declineIn(page)).toHaveCount(0);
    });
  }

  test('of a saved card goes with its code, or when another is chosen', async ({
    till,
    page,
    vault,
  }) => {
    await till.saveCard(MASTERCARD);
    const id = await till.saveCard(APPROVED);
    await vault.call('PATCH', `/tokens/${id}`, { body: { data: { number: DECLINED } } });
    await till.open();
    const mastercard = page.locator('[part=saved-card]', { hasText: 'Mastercard' });
    await expect(mastercard.locator('[part=mark] circle')).toHaveCount(2);

    await page.getByRole('radio', { name: /Visa/ }).check();
    await till.input('saved-cvv').fill('123');
    for (const change of [
      () => till.input('saved-cvv').fill('456'),
      () => mastercard.getByRole('radio').check(),
    ]) {
      await till.payButton.click();
      await expect(declineIn(page)).toHaveText(/insufficient funds/);
      await expectAbove(declineIn(page), till.payButton);
      await change();
      await expect(declineIn(page)).toHaveCount(0);
    }
  });
});

test.describe('errors', () => {
  for (const lang of ['en', 'de']) {
    test(`in ${lang} neither crowd a label nor move the button`, async ({ till, page }) => {
      await page.setViewportSize({ width: 320, height: 800 });
      await till.open({ attributes: `lang="${lang}"` });
      await expect(till.input('card-holder-name')).toBeEditable();
      const button = page.locator('[part=submit]');
      const before = await button.boundingBox();
      await till.input('card-expiry').fill('1');
      await till.input('cvv').fill('1');
      await button.click();
      const [errors, labels] = [page.locator('[part=field-error]'), page.locator('[part=label]')];
      await expect(errors).toHaveText([/\S/, /\S/, /\S/, '']);
      expect(await button.boundingBox()).toEqual(before);
      expect(await gapBetween(errors.nth(0), labels.nth(1))).toBeGreaterThan(8);
      expect(await gapBetween(errors.nth(2), labels.nth(3))).toBeGreaterThan(8);
    });
  }

  test("in the demo's own form neither crowd a label nor move the button", async ({
    page,
    shop,
    vault,
  }) => {
    await page.goto(vault.demoUrl);
    await expect(shop.input('number')).toBeEditable();
    const { y } = await page.locator('#pay').boundingBox();
    await page.locator('#pay').click();
    const error = page.locator('#number-error');
    await expect(error).toHaveText(/\S/);
    expect((await page.locator('#pay').boundingBox()).y).toBe(y);
    expect(await gapBetween(error, page.locator('[for=expiry]'))).toBeGreaterThan(8);
  });
});

test('a name says that it is optional, unless it is required or has its own label', async ({
  till,
  page,
}) => {
  for (const [attribute, label] of [
    ['', 'Name on card (optional)'],
    ['required', 'Name on card'],
    ['label="Holder"', 'Holder'],
  ]) {
    const name = `<cloister-input-card-holder-name ${attribute}></cloister-input-card-holder-name>`;
    await till.open({ content: formOf(name) });
    await expect(page.locator('[part=label]')).toHaveText(label);
    await expect(till.input('card-holder-name')).toHaveAccessibleName(label);
  }
});

test.describe('a billing address', () => {
  test('is checked like the card, and sent as a bank has it', async ({ till, page }) => {
    await till.open({ session: WITH_ADDRESS });
    await till.pay(DECLINED);
    const zip = page.getByLabel('ZIP code');
    await till.expectEvent('card-error', { errors: [{ field: 'postalCode', code: 'REQUIRED' }] });
    await expect(zip).toBeFocused();
    await expect(zip).toHaveAccessibleDescription('Enter the ZIP code.');
    await zip.fill('9410');
    await expect(zip).toHaveAttribute('aria-invalid', 'false');
    await zip.blur();
    await expect(zip).toHaveAccessibleDescription('Check the ZIP code.');
    await zip.fill('94103');
    await zip.press('Enter');
    await expect(declineIn(page)).toBeVisible();
    expect(await findViolations(page)).toEqual([]);

    await page.getByLabel('Country').selectOption({ label: 'United Kingdom' });
    await expect(declineIn(page)).toHaveCount(0);
    await page.getByLabel('Postal code').fill(' sw1a  １aa');
    expect(await sentAddress(till, () => till.pay(APPROVED))).toEqual({
      country: 'GB',
      postal_code: 'SW1A 1AA',
    });
  });

  test('has no code in a country that has none', async ({ till, page }) => {
    await till.open({ session: WITH_ADDRESS, attributes: 'lang="de-AT"' });
    const country = page.getByLabel('Land oder Region');
    await expect(country.locator('option:checked')).toHaveText('Österreich');
    await page.getByLabel('Postleitzahl').fill('1010');
    await country.selectOption('AE');
    await expect(page.getByLabel('Postleitzahl')).toHaveCount(0);
    await till.fill(APPROVED);
    expect(await sentAddress(till, () => submit(page))).toEqual({ country: 'AE' });
  });

  test("starts from the page's country, and is not sent unasked", async ({ till, page }) => {
    const address = '<cloister-billing-address country="ch"></cloister-billing-address>';
    const content = formOf(INPUTS, address, BUTTON);
    await till.open({ session: WITH_ADDRESS, content });
    await expect(page.getByLabel('Country')).toHaveValue('CH');
    await till.open({ content });
    expect(await sentAddress(till, () => till.pay(APPROVED))).toBeUndefined();
  });

  test('that a layout lacks is named as its mistake', async ({ till, page }) => {
    await till.open({ session: WITH_ADDRESS, content: formOf(INPUTS, BUTTON) });
    await till.pay(APPROVED);
    const message = expect.stringContaining('needs cloister-billing-address');
    await till.expectEvent('state-change', {
      sdkError: { code: 'invalid_configuration', message },
    });
    await expect(page.getByText('could not be loaded')).toBeVisible();
    expect(await till.attempts()).toEqual([]);
  });
});

test('success shows the amount and the card, also after a reload', async ({ till, page }) => {
  const receipt = /Payment complete\s+\$42\.00\s+Mastercard ending in 4444/;
  await till.open();
  await till.pay(DECLINED);
  await till.expectEvent('payment-failure');
  await till.pay(MASTERCARD);
  await expect(page.locator('[part=complete]')).toHaveText(receipt);
  await page.reload();
  await expect(page.locator('[part=complete]')).toHaveText(receipt);
  expect(await findViolations(page)).toEqual([]);
});
