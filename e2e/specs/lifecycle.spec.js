import { expect, test } from '../support/fixtures.js';

test('an element lives in a sandboxed frame that the page cannot read', async ({
  shop,
  page,
  vault,
}) => {
  await shop.mount('number', 'cardNumber');

  const iframe = page.locator('#number iframe');
  await expect(iframe).toHaveAttribute('sandbox', 'allow-scripts allow-same-origin');
  await expect(iframe).toHaveAttribute('title', 'Secure field: Card number');
  expect(new URL(await iframe.getAttribute('src')).origin).toBe(vault.url);
  expect(await iframe.evaluate((frame) => frame.contentDocument)).toBeNull();
});

test('ready fires once per mount, and unmounting drops the value', async ({ shop, page }) => {
  await (await shop.mount('note', 'text')).fill('secret');
  expect(await page.evaluate(() => ({ ...elements.note }))).toMatchObject({
    id: 'note',
    type: 'text',
    mounted: true,
  });

  await shop.call('note', 'unmount');
  await expect(page.locator('iframe')).toHaveCount(0);
  expect(await page.evaluate(() => elements.note.mounted)).toBe(false);

  await shop.call('note', 'mount', '#note');
  await expect(shop.input('note')).toHaveValue('');
  const ready = {
    name: 'ready',
    elementType: 'text',
    elementId: 'note',
    timestamp: expect.any(Number),
  };
  expect(await shop.events('note', 'ready')).toEqual([ready, ready]);
});

test('a card number reports its brand and only the digits that may be seen', async ({ shop }) => {
  const number = await shop.mount('number', 'cardNumber');
  await number.pressSequentially('5555555555554444');

  await expect.poll(() => shop.events('number', 'change')).toHaveLength(16);
  const changes = await shop.events('number', 'change');
  expect(changes.map(({ bin }) => bin)).toEqual([
    ...Array(5).fill(null),
    ...Array(11).fill('555555'),
  ]);
  expect(changes.map(({ last4 }) => last4)).toEqual([...Array(15).fill(null), '4444']);
  expect(changes.at(-1)).toEqual({
    name: 'change',
    elementType: 'cardNumber',
    elementId: 'number',
    timestamp: expect.any(Number),
    isValid: true,
    isEmpty: false,
    isComplete: true,
    error: null,
    cardBrand: 'Mastercard',
    cardBrandId: 'mastercard',
    potentialBrands: ['mastercard'],
    matchStrength: 1,
    cvvLengths: [3],
    bin: '555555',
    last4: '4444',
  });
});

test('an application with bin_length 8 sees 8 digits of a valid 16-digit number', async ({
  shop,
  vault,
}) => {
  await shop.open({ publicKey: await vault.createPublicKey({ bin_length: 8 }) });
  const { number } = await shop.mountCard();
  await number.fill('424242424242424');
  await shop.expectChange('number', { bin: '424242' });

  await shop.fillCard();
  await shop.expectChange('number', { bin: '42424242' });
  expect((await shop.tokenizeCard()).card.bin).toBe('42424242');
});

test('focus, blur, clear and validate drive the field', async ({ shop, page }) => {
  const cvc = await shop.mount('cvc', 'cvv');
  await shop.call('cvc', 'focus');
  await expect(cvc).toBeFocused();
  await page.keyboard.type('1');
  await shop.call('cvc', 'focus');
  await shop.expectChange('cvc', { isValid: false, isEmpty: false, error: null });

  await shop.call('cvc', 'blur');
  await expect(cvc).not.toBeFocused();
  await shop.expectChange('cvc', { error: { code: 'INCOMPLETE' } });

  await shop.call('cvc', 'clear');
  await expect(cvc).toHaveValue('');
  await shop.expectChange('cvc', { isEmpty: true, isValid: false, error: null });

  expect(await shop.call('cvc', 'validate')).toMatchObject({
    isValid: false,
    error: { code: 'REQUIRED' },
  });
  const names = (await shop.events('cvc')).map(({ name }) => name);
  expect(names).toEqual(['ready', 'focus', 'change', 'change', 'blur', 'change', 'change']);
});

test('options are applied at creation, updated, and reset by undefined', async ({ shop }) => {
  const expiry = await shop.mount('expiry', 'cardExpirationDate', {
    placeholder: '<b>"',
    ariaLabel: 'Valid until',
  });
  await expect(expiry).toHaveAttribute('placeholder', '<b>"');
  await expect(expiry).toHaveAccessibleName('Valid until');
  await expiry.fill('1230');

  await shop.call('expiry', 'update', { placeholder: undefined, readOnly: true });
  await expect(expiry).toHaveAttribute('placeholder', 'MM/YY');
  await expect(expiry).not.toBeEditable();
  await shop.call('expiry', 'update', { readOnly: false, disabled: true });
  await expect(expiry).toBeDisabled();
  await expect(expiry).toHaveValue('12/30');
});

test('an update before or during a mount is kept', async ({ shop, page }) => {
  await shop.open();
  await page.evaluate(async () => {
    const note = create('note', 'text');
    await note.update({ placeholder: 'before' });
    await Promise.all([note.mount(container('note')), note.update({ ariaLabel: 'during' })]);
  });
  await expect(shop.input('note')).toHaveAttribute('placeholder', 'before');
  await expect(shop.input('note')).toHaveAccessibleName('during');
});

test('a listener gets CustomEvents until it unsubscribes', async ({ shop, page }) => {
  const note = await shop.mount('note', 'text');
  await page.evaluate(() => {
    window.heard = [];
    const off = elements.note.on('change', (event) => {
      window.heard.push(event instanceof CustomEvent);
      off();
    });
  });
  await note.pressSequentially('ab');
  await expect.poll(() => shop.events('note', 'change')).toHaveLength(2);
  expect(await page.evaluate(() => window.heard)).toEqual([true]);
});

test('destroy removes every frame, can be repeated, and ends the instance', async ({
  shop,
  page,
}) => {
  await shop.mountCard();
  await shop.fillCard();
  await shop.tokenizeCard();

  await page.evaluate(() => cloister.destroy().then(() => cloister.destroy()));
  await expect(page.locator('iframe')).toHaveCount(0);
  const ended = { code: 'INITIALIZATION_ERROR', message: expect.stringContaining('destroyed') };
  expect(await page.evaluate(() => failureOf(() => cloister.createElement('text')))).toMatchObject(
    ended,
  );
  expect(await page.evaluate(() => failureOf(() => cloister.tokenize('a')))).toMatchObject(ended);
  expect(await shop.fail('number', 'mount', '#number')).toMatchObject(ended);
});
