import { findViolations } from '../support/axe.js';
import { expect, test } from '../support/fixtures.js';

test('axe finds nothing in or around the fields, empty or in error', async ({ shop, page }) => {
  await shop.mount('card', 'card', { enableCopy: true, value: { cardNumber: '4242' } });
  await shop.mount('cvc', 'cvv', { showToggle: true });
  await shop.mount('note', 'text', { required: true });
  await shop.mount('name', 'cardholderName', { disabled: true });
  expect(await findViolations(page)).toEqual([]);

  for (const id of ['card', 'cvc', 'note']) await shop.call(id, 'validate');
  expect(await findViolations(page)).toEqual([]);

  await page.locator('#note iframe').evaluate((iframe) => iframe.removeAttribute('title'));
  expect(await findViolations(page)).toEqual([expect.stringContaining('frame-title')]);
});

for (const colorScheme of ['light', 'dark']) {
  test(`axe finds nothing in the ${colorScheme} demo`, async ({ page, vault }) => {
    await page.emulateMedia({ colorScheme });
    await page.goto(vault.demoUrl);
    await expect(page.locator('.cloister-empty')).toHaveCount(3);
    expect(await findViolations(page)).toEqual([]);
  });
}

test('names and errors are announced from inside the frame', async ({ shop }) => {
  const number = await shop.mount('card', 'card');
  const frame = shop.frame('card');
  await expect(frame.getByRole('group', { name: 'Card details' })).toBeVisible();
  for (const name of ['Card number', 'Expiry date', 'Security code'])
    await expect(frame.getByRole('textbox', { name })).toHaveAttribute('inputmode', 'numeric');

  await number.fill('42');
  await number.press('Tab');
  await expect(number).toHaveAccessibleDescription('Your card number is incomplete.');
  await expect(frame.locator('[aria-live]').first()).toHaveText('Your card number is incomplete.');
});

test('focus and errors show, also in forced colours', async ({ shop, page }) => {
  const cvc = await shop.mount('cvc', 'cvv', { style: { base: { color: 'black' } } });
  // Only the field's edge, away from its text and caret.
  const look = async () => {
    const { x, y, height } = await page.locator('#cvc').boundingBox();
    const clip = { x: x + 200, y, width: 60, height };
    return (await page.screenshot({ clip })).toString('base64');
  };
  for (const forcedColors of ['none', 'active']) {
    await page.emulateMedia({ forcedColors, reducedMotion: 'reduce' });
    await shop.call('cvc', 'clear');
    await shop.flush('cvc');
    const resting = await look();
    await cvc.focus();
    await expect.poll(look).not.toBe(resting);
    const focused = await look();
    await cvc.blur();
    await shop.expectChange('cvc', { error: { code: 'REQUIRED' } });
    await expect.poll(async () => [resting, focused].includes(await look())).toBe(false);
  }
});

test('labels and messages come in the language asked for, and can be overridden', async ({
  shop,
  page,
  vault,
}) => {
  await shop.open();
  const labels = {
    es: 'Número de tarjeta',
    'fr-CA': 'Numéro de carte',
    de: 'Kartennummer',
    'pt-BR': 'Número do cartão',
    ja: 'カード番号',
    ar: 'رقم البطاقة',
  };
  for (const [language, label] of Object.entries(labels)) {
    const { error } = await page.evaluate(
      async ([key, language]) => {
        const number = create(language, 'cardNumber', {}, Cloister(key, { language }));
        await number.mount(container(language));
        return number.validate();
      },
      [vault.publicKey, language],
    );
    await expect(shop.input(language)).toHaveAccessibleName(label);
    expect(error.message).not.toMatch(/card number/);
  }

  const messages = { 'cvv.label': 'Code', REQUIRED: 'Needed', INCOMPLETE: 'More' };
  await shop.open({ options: { language: 'de', messages } });
  const cvc = await shop.mount('cvc', 'cvv', { messages: { REQUIRED: '<b>Own</b>' } });
  await expect(cvc).toHaveAccessibleName('Code');
  await shop.call('cvc', 'validate');
  await expect(cvc).toHaveAccessibleDescription('<b>Own</b>');
  await cvc.fill('1');
  expect((await shop.call('cvc', 'validate')).error.message).toBe('More');
});
