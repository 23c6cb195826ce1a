import { expect, test } from '../support/fixtures.js';
import { placeCaret, withCaret } from '../support/keyboards.js';

test('the caret stays beside the digit that was edited', async ({ shop }) => {
  const inputs = {
    number: await shop.mount('number', 'cardNumber'),
    expiry: await shop.mount('expiry', 'expiry'),
  };
  const edits = [
    ['number', '4123 45|67 89', 'Backspace', '4123 4|678 9'],
    ['number', '4123 45|67 89', 'Delete', '4123 45|78 9'],
    ['number', '4123 45|67 89', '0', '4123 450|6 789'],
    ['number', '4123| 4567', '0', '4123 0|456 7'],
    ['number', '4123 |4567', 'Backspace', '412|4 567'],
    ['number', '4123| 4567', 'Delete', '4123| 567'],
    ['number', '41|23 4567', 'x', '41|23 4567'],
    ['expiry', '12/|30', 'Backspace', '1|/30'],
    ['expiry', '12|/30', 'Delete', '12/|0'],
  ];
  for (const [id, before, key, after] of edits) {
    await inputs[id].fill(before.replace('|', ''));
    await placeCaret(inputs[id], before.indexOf('|'));
    await inputs[id].press(key);
    expect(await withCaret(inputs[id]), `${key} at ${before}`).toBe(after);
  }
});

test('a keyboard that names no keys edits like any other', async ({ shop, keyboards }) => {
  const number = await shop.mount('card', 'card');
  const expiry = shop.input('card', 'expiry');
  await number.click();
  await keyboards.tap('41234567');
  await placeCaret(number, 5);
  await keyboards.tap('⌫');
  expect(await withCaret(number)).toBe('412|4 567');

  await expiry.click();
  await keyboards.tap('3');
  await expect(expiry).toHaveValue('03/');
  await keyboards.tap('⌫⌫⌫');
  await expect(number).toBeFocused();
  await expect(number).toHaveValue('4124 567');
});

test('a composition is formatted when it ends, with nothing doubled', async ({
  shop,
  keyboards,
}) => {
  const number = await shop.mount('number', 'cardNumber');
  await number.click();
  await keyboards.compose('４２');
  await keyboards.compose('４２４２４２');
  await expect(number).toHaveValue('４２４２４２');
  await keyboards.commit('４２４２４２');
  await expect(number).toHaveValue('4242 42');

  // A dead key, and then a digit that it cannot combine with.
  await keyboards.compose('´');
  await keyboards.commit('´4');
  expect(await withCaret(number)).toBe('4242 424|');

  const name = await shop.mount('name', 'cardholderName');
  await name.click();
  await keyboards.compose('¨');
  await keyboards.commit('ë');
  await keyboards.compose('やま');
  expect(await shop.storedValueOf('name')).toBe('ëやま');
});

test('the state follows a word that is still being composed', async ({ shop, keyboards }) => {
  const name = await shop.mount('name', 'cardholderName');
  await name.click();
  await keyboards.compose('Zo');
  await shop.expectChange('name', { isEmpty: false, isComplete: true });
  await keyboards.compose('');
  await shop.expectChange('name', { isEmpty: true });

  const number = await shop.mount('number', 'cardNumber');
  await number.click();
  await keyboards.compose('4242424242424242');
  await shop.expectChange('number', { isComplete: true, last4: '4242' });
  await shop.flush('number');
  await expect(number).toHaveValue('4242424242424242');
});

test('in a right-to-left page, text aligns right and digits read left to right', async ({
  shop,
}) => {
  await shop.open({ head: '<style>main { direction: rtl }</style>' });
  const number = await shop.mount('number', 'cardNumber');
  await expect(number).toHaveCSS('text-align', 'right');
  await expect(number).toHaveCSS('direction', 'ltr');
  await expect(await shop.mount('name', 'cardholderName')).toHaveCSS('direction', 'rtl');
});

test('Tab takes one press a field, both ways', async ({ shop, page }) => {
  const body = '<input id=first><p id=number></p><p id=expiry></p><p id=cvc></p><input id=last>';
  await shop.open({ body });
  const fields = Object.values(await shop.mountCard());
  const stops = [page.locator('#first'), ...fields, page.locator('#last')];
  await stops[0].focus();
  for (const [key, order] of [
    ['Tab', stops.slice(1)],
    ['Shift+Tab', stops.toReversed().slice(1)],
  ]) {
    for (const stop of order) {
      await page.keyboard.press(key);
      await expect(stop).toBeFocused();
    }
  }
});

test('a label focuses its field', async ({ shop, page }) => {
  await shop.open({
    body: `<label for="number">Number</label><div id="number"></div>
      <label><b>Code</b> <a href="#help">Help</a><div id="cvc"></div></label>`,
  });
  const number = await shop.mount('number', 'cardNumber');
  const cvc = await shop.mount('cvc', 'cvv');
  await page.getByText('Help').click();
  await shop.flush('cvc');
  expect(await shop.events('cvc', 'focus')).toEqual([]);

  await page.getByText('Number').click();
  await expect(number).toBeFocused();
  await page.getByText('Code').click();
  await expect(cvc).toBeFocused();
});

test('Enter submits the form once, and a reset clears the fields', async ({
  shop,
  page,
  keyboards,
}) => {
  await shop.open({
    body: `<form onsubmit="submitters.push(event.submitter.id); return false"><div id="name"></div>
      <button type="reset">Reset</button><button id="pay">Pay</button></form>
      <script>submitters = []</script>`,
  });
  const name = await shop.mount('name', 'cardholderName');
  const submitters = () => shop.flush('name').then(() => page.evaluate(() => window.submitters));
  await name.click();
  await keyboards.compose('やま');
  await keyboards.pressUnnamed({ key: 'Enter' });
  await keyboards.commit('山');
  expect(await submitters()).toEqual([]);

  await name.press('Enter');
  await name.press('Shift+Escape');
  await name.press('a');
  expect(await submitters()).toEqual(['pay']);
  expect(await shop.events('name', 'keydown')).toMatchObject([
    { key: 'Enter', shiftKey: false },
    { key: 'Escape', shiftKey: true },
  ]);

  await page.evaluate(() => elements.name.on('keydown', (event) => event.preventDefault()));
  await name.press('Enter');
  expect(await submitters()).toEqual(['pay']);

  await page.getByText('Reset').click();
  await expect(name).toHaveValue('');
  await shop.expectChange('name', { isEmpty: true, error: null });
});

test('a field that is cleared and then focused keeps the focus', async ({ shop, page }) => {
  await shop.open({ body: '<div id="name"></div><button>Again</button>' });
  const name = await shop.mount('name', 'cardholderName');
  await name.pressSequentially('Zoe');
  await page.getByText('Again').click();
  await page.evaluate(() => (elements.name.clear(), elements.name.focus()));
  await expect(name).toHaveValue('');
  await shop.flush('name');
  await page.keyboard.type('Al');
  await expect(name).toHaveValue('Al');
});
