import { findViolations } from '../support/axe.js';
import { expect, test } from '../support/fixtures.js';
import { Shop } from '../support/shop.js';

const TYPES = ['iban', 'routingNumber', 'accountNumber', 'ssn', 'date', 'pin'];

const caretOf = (input) => input.evaluate((it) => [it.selectionStart, it.selectionEnd]);

test('an SSN shows while it is typed, hides on blur, and has a toggle', async ({ shop, page }) => {
  await shop.open({ body: '<button id="before">Before</button>' });
  const ssn = await shop.mount('ssn', 'ssn');
  await expect(ssn).toHaveAttribute('type', 'text');
  await ssn.pressSequentially('078051120');
  await expect(ssn).toHaveAttribute('type', 'text');
  await page.click('#before');
  await expect(ssn).toHaveAttribute('type', 'password');

  // Coming back by Tab selects all, and by a click places the caret, as in any input.
  await page.keyboard.press('Tab');
  await expect(ssn).toHaveAttribute('type', 'text');
  await expect.poll(() => caretOf(ssn)).toEqual([0, 11]);
  await page.click('#before');
  await ssn.click({ position: { x: 300, y: 20 } });
  await page.keyboard.press('Backspace');
  await expect(ssn).toHaveValue('078-05-112');

  await shop.frame('ssn').getByRole('button', { name: 'Show: Social Security number' }).click();
  await page.click('#before');
  await expect(ssn).toHaveAttribute('type', 'text');
  await shop.frame('ssn').getByRole('button', { name: 'Hide: Social Security number' }).click();
  await expect(ssn).toHaveAttribute('type', 'password');
});

test('a PIN is hidden as it is typed, and has a toggle only if it is asked for', async ({
  shop,
}) => {
  const pin = await shop.mount('pin', 'pin', { length: 6 });
  await pin.pressSequentially('01234567');
  await expect(pin).toHaveAttribute('type', 'password');
  await expect(pin).toHaveValue('012345');
  await expect(shop.frame('pin').getByRole('button')).toHaveCount(0);

  const shown = await shop.mount('shown', 'pin', { showToggle: true });
  await shop.frame('shown').getByRole('button', { name: 'Show: PIN' }).click();
  await expect(shown).toHaveAttribute('type', 'text');
});

test('a paste and typing can each be undone and redone', async ({ shop, page }) => {
  for (const [type, keys, typed, paste, pasted] of [
    ['iban', 'gb29n', 'GB29 N', 'IBAN: BE68539007547034', 'BE68 5390 0754 7034'],
    ['date', '4/3', '04/3', '1990-12-25', '12/25/1990'],
    ['ssn', '0780', '078-0', '123 45 6789', '123-45-6789'],
  ]) {
    const input = await shop.mount(type, type);
    await input.pressSequentially(keys);
    await page.keyboard.press('Control+a');
    await page.keyboard.insertText(paste);
    await expect(input).toHaveValue(pasted);
    await page.keyboard.press('Control+z');
    await expect(input).toHaveValue(typed);
    await page.keyboard.press('Control+Shift+z');
    await expect(input).toHaveValue(pasted);
  }
});

test('a confirming field follows the first at once, from a shadow root too', async ({
  shop,
  page,
}) => {
  await shop.open({ body: '<form><div id="host"></div></form>' });
  await page.evaluate(async () => {
    const root = container('host').attachShadow({ mode: 'open' });
    root.innerHTML = '<div id="first"></div><div id="again"></div>';
    const first = cloister.createElement('accountNumber');
    await first.mount(root.firstChild);
    await create('again', 'accountNumber', { confirms: first.id }).mount(root.lastChild);
  });
  await expect(shop.input('again')).toHaveAccessibleName('Confirm account number');
  await shop.input('first').fill('000123');
  await shop.input('again').fill('000123');
  await shop.expectChange('again', { isComplete: true });
  await shop.input('first').fill('000124');
  await shop.expectChange('again', { isValid: false, error: { code: 'MISMATCH' } });
  await page.keyboard.press('Control+z');
  await shop.expectChange('again', { isComplete: true, error: null });
});

test('a "confirms" that names no element says so', async ({ shop, page }) => {
  const input = await shop.mount('again', 'accountNumber', { confirms: 'acount' });
  const warning = page.waitForEvent(
    'console',
    (message) => message.type() === 'warning' && message.text().includes('confirms'),
  );
  await input.focus();
  expect((await warning).text()).toContain('"acount"');
});

test('each type is named and accessible in every language, with its error showing', async ({
  shop,
  page,
}) => {
  const names = new Set();
  for (const language of ['en', 'es', 'fr', 'de', 'pt', 'ja', 'ar']) {
    await shop.open({ options: { language } });
    const types = language === 'ar' ? TYPES : ['date'];
    for (const type of types) {
      const input = await shop.mount(type, type);
      const { error } = await shop.call(type, 'validate');
      await expect(input).toHaveAccessibleDescription(error.message);
      await expect(input).toHaveAttribute('dir', 'ltr');
      names.add(error.message);
    }
  }
  expect(names.size).toBe(12);
  expect(await findViolations(page)).toEqual([]);
});

test('card fields download none of it', async ({ vault }) => {
  const has = async (name) =>
    /Social Security|IBAN/.test(
      await (await fetch(`${vault.url}/v1/frames/${name}?key=${vault.publicKey}`)).text(),
    );
  expect(await Promise.all(['field', 'card', 'personal'].map(has))).toEqual([false, false, true]);
});

test("the demo's bank page saves an account in the United States, and an IBAN", async ({
  page,
  vault,
}) => {
  const shop = new Shop(page);
  const save = () => page.getByRole('button', { name: 'Save bank details' }).click();
  await page.goto(vault.demoUrl);
  await page.getByRole('link', { name: 'Bank' }).click();
  await shop.fillCard({
    routing: '021000021',
    account: '000123456789',
    confirmation: '000123456780',
    ssn: '123456789',
    birth: '04231990',
  });
  await save();
  await expect(page.locator('#confirmation-error')).toHaveText('The account numbers do not match.');
  await expect(shop.input('confirmation')).toBeFocused();
  expect(await findViolations(page)).toEqual([]);
  await shop.input('confirmation').fill('000123456789');
  await save();
  await expect(page.locator('#tokens')).toContainText(/XXXXXXXX6789[^]*XXX-XX-6789/);

  await page.getByLabel('a country with IBANs').check();
  await shop.input('iban').fill('DE89370400440532013000');
  await expect(page.locator('#country')).toHaveText('Germany');
  await save();
  await expect(page.locator('#tokens')).toContainText('DEXXXXXXXXXXXXXXXX3000');
});

test('typing over the first parts of a date leaves its year', async ({ shop, page }) => {
  const input = await shop.mount('born', 'date');
  await input.pressSequentially('04231990');
  await input.evaluate((it) => it.setSelectionRange(0, 5));
  await page.keyboard.type('12/25');
  expect(await shop.storedValueOf('born')).toBe('1990-12-25');
  await input.evaluate((it) => it.setSelectionRange(0, 3));
  await page.keyboard.press('Delete');
  await expect(input).toHaveValue('/25/1990');
});
