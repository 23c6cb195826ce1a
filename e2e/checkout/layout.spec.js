import { findViolations } from '../support/axe.js';
import { APPROVED, expect, test } from './fixtures.js';

const OWN_FORM = `<cloister-card-form>
  <cloister-input-card-number label="&lt;b&gt;Number"></cloister-input-card-number>
  <cloister-input-card-expiry></cloister-input-card-expiry>
  <cloister-input-cvv></cloister-input-cvv>
</cloister-card-form>
<p slot="checkout-complete">Thanks</p>`;

test('of two checkouts with their own layouts, only the one addressed submits', async ({
  till,
  page,
}) => {
  const tags = ['one', 'two'].map(async (id) => {
    const { client_token } = await till.createSession({ order_id: id });
    return `<cloister-checkout id="${id}" client-token="${client_token}">${OWN_FORM}</cloister-checkout>`;
  });
  await till.show((await Promise.all(tags)).join(''));
  for (const id of ['#one', '#two']) await till.fill(APPROVED, page.locator(id));
  await expect(page.locator('cloister-checkout iframe')).toHaveCount(6);
  await page.locator('#one').getByText('<b>Number').click();
  await expect(till.input('card-number', page.locator('#one'))).toBeFocused();

  const submit = (selector, detail) =>
    page.evaluate(
      ([selector, detail]) => {
        const event = new CustomEvent('cloister:card-submit', { bubbles: true, detail });
        document.querySelector(selector).dispatchEvent(event);
      },
      [selector, detail],
    );
  const complaint = page.waitForEvent('console', (it) => it.text().includes('names no checkout'));
  await submit('body');
  await complaint;
  await submit('body', { checkout: 'two' });
  await till.expectEvent('payment-success', { payment: { orderId: 'two' } });
  expect(await till.attempts()).toEqual(['start', 'success']);
  await expect(page.getByText('Thanks').filter({ visible: true })).toHaveCount(1);

  await submit('#one cloister-card-form');
  await till.expectEvent('payment-success', { payment: { orderId: 'one' } });
});

test('it speaks the language of its page, and is accessible', async ({ till, page }) => {
  await till.open({ attributes: `lang="de_DE" messages='{"saveCard":"Merken"}'` });
  await expect(till.input('card-number')).toHaveAccessibleName('Kartennummer');
  await expect(page.getByLabel('Merken')).not.toBeChecked();
  await till.fill('4242');
  await expect(till.input('card-holder-name')).toBeEditable();
  await page.getByRole('button', { name: /^42,00\s\$ bezahlen/ }).click();
  await expect(page.locator('[part=field-error]').first()).toHaveText(/unvollständig/);
  await page.evaluate(() => (window.till.lang = 'de'));
  expect(await findViolations(page)).toEqual([]);
});

test('it survives a move, and leaves no frame when it is removed', async ({ till, page }) => {
  await till.open();
  await till.fill(APPROVED);
  await page.evaluate(() => document.body.append(window.till));
  await expect(till.input('card-number')).toHaveValue('');
  await till.fill(APPROVED);
  expect(await till.events('ready')).toHaveLength(1);

  await page.evaluate(() => window.till.remove());
  await expect(page.locator('iframe')).toHaveCount(0);
});

test('a token that cannot work is named as the cause', async ({ till, page, vault }) => {
  const { client_token } = await till.createSession();
  const parts = JSON.parse(Buffer.from(client_token.slice(3), 'base64url'));
  const secret = parts.secret.slice(0, -1) + (parts.secret.endsWith('0') ? '1' : '0');
  const unknown = `ct_${Buffer.from(JSON.stringify({ ...parts, secret })).toString('base64url')}`;
  for (const [token, code, cause, shown] of [
    [client_token.slice(0, 40), 'invalid_configuration', 'whole client_token', /not be loaded/],
    [vault.privateKey, 'invalid_configuration', 'is secret', /not be loaded/],
    [unknown, 'session_expired', 'session', /has expired/],
  ]) {
    await till.show(`<cloister-checkout client-token="${token}"></cloister-checkout>`);
    const sdkError = { code, message: expect.stringContaining(cause) };
    await till.expectEvent('state-change', { isLoading: false, sdkError });
    await expect(page.getByRole('alert').first()).toHaveText(shown);
    expect(await till.events('ready')).toEqual([]);
  }
});
