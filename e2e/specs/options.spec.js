import { expect, test } from '../support/fixtures.js';

const refused = (text) => ({
  code: 'INVALID_CONFIGURATION',
  message: expect.stringContaining(text),
});

test('each updatable option reaches the input, and leaves its text', async ({ shop, page }) => {
  const note = await shop.mount('note', 'text', { value: 'start' });
  await expect(note).toHaveValue('start');
  await expect(note).toHaveAttribute('autocomplete', 'off');
  await note.fill('typed');

  await shop.call('note', 'update', {
    'aria-label': 'PIN',
    title: 'Your PIN',
    inputMode: 'tel',
    enterKeyHint: 'go',
    autoComplete: 'on',
    password: true,
    value: 'start',
  });
  const attributes = { inputmode: 'tel', enterkeyhint: 'go', autocomplete: 'on', type: 'password' };
  for (const [name, value] of Object.entries(attributes))
    await expect(note).toHaveAttribute(name, value);
  await expect(note).toHaveAccessibleName('PIN');
  await expect(page.locator('#note iframe')).toHaveAttribute('title', 'Your PIN');
  await expect(note).toHaveValue('typed');

  await shop.call('note', 'update', { value: 'other' });
  await expect(note).toHaveValue('other');
});

test('card fields take autoComplete on and off, and validateOnChange', async ({ shop }) => {
  const number = await shop.mount('number', 'cardNumber', { autoComplete: 'off' });
  await expect(number).toHaveAttribute('autocomplete', 'off');
  await shop.call('number', 'update', { autoComplete: 'on', validateOnChange: true });
  await expect(number).toHaveAttribute('autocomplete', 'cc-number');
  await number.press('4');
  await shop.expectChange('number', { error: { code: 'INCOMPLETE' } });
});

test('a fixed option cannot be updated, and an unknown one warns', async ({ shop, page }) => {
  const warnings = [];
  page.on('console', (message) => warnings.push(message.text()));
  const note = await shop.mount('note', 'text', { required: true, maxLength: 3, colour: 'red' });
  expect(warnings).toContain('Cloister: a text element ignores the unknown option colour.');

  const failure = await shop.fail('note', 'update', { placeholder: 'new', maxLength: 9 });
  expect(failure).toMatchObject(refused('"maxLength" is fixed'));
  expect(await shop.events('note', 'error')).toMatchObject([refused('"maxLength" is fixed')]);
  await expect(note).not.toHaveAttribute('placeholder');

  expect((await shop.call('note', 'validate')).error.code).toBe('REQUIRED');
  await note.pressSequentially('abcd');
  await expect(note).toHaveValue('abc');
});

test('cardBrand sets the length, placeholder and label of a security code', async ({ shop }) => {
  const cvc = await shop.mount('cvc', 'cvv', { cardBrand: 'American Express' });
  await expect(cvc).toHaveAttribute('placeholder', 'CID');
  await expect(cvc).toHaveAccessibleName('Security code (CID)');
  await cvc.fill('123');
  await shop.expectChange('cvc', { isValid: false, isEmpty: false });

  await shop.call('cvc', 'update', { cardBrand: 'mastercard' });
  await expect(cvc).toHaveAttribute('placeholder', 'CVC');
  await shop.expectChange('cvc', { isValid: true });
  expect(await shop.fail('cvc', 'update', { cardBrand: 'vista' })).toMatchObject(refused('vista'));
});

test('showToggle hides the code until the user shows it', async ({ shop }) => {
  const cvc = await shop.mount('cvc', 'cvv', { showToggle: true });
  await cvc.fill('123');
  await expect(cvc).toHaveAttribute('type', 'password');
  await shop.frame('cvc').getByRole('button', { name: 'Show security code' }).click();
  await expect(cvc).toHaveAttribute('type', 'text');
  await shop.frame('cvc').getByRole('button', { name: 'Hide security code' }).press('Space');
  await expect(cvc).toHaveAttribute('type', 'password');
  await expect(cvc).toHaveValue('123');
});

test('enableCopy copies the value from inside the frame', async ({ shop, page }) => {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await shop.mount('number', 'cardNumber', { enableCopy: true, value: '4242 4242 4242 4242' });
  await shop.frame('number').getByRole('button', { name: 'Copy: Card number' }).click();
  await expect(shop.frame('number').getByRole('status')).toHaveText('Copied');
  await expect.poll(() => shop.events('number', 'copy')).toMatchObject([{ success: true }]);
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe('4242424242424242');
});

test('a copy that the browser refuses is reported', async ({ shop }) => {
  await shop.open({ headers: { 'permissions-policy': 'clipboard-write=()' } });
  await shop.mount('note', 'text', { enableCopy: true, value: 'a' });
  await shop.frame('note').getByRole('button').click();
  await expect
    .poll(() => shop.events('note', 'copy'))
    .toMatchObject([{ success: false, error: expect.stringContaining('clipboard') }]);
});
