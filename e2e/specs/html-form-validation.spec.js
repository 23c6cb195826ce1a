import { findViolations } from '../support/axe.js';
import { cardTag, expect, formTag, test, tokenTag } from '../support/html-form.js';
import { VISA, VISA_DATA } from '../support/shop.js';

const WHOLE_CARD = '<cloister-field id="whole" type="card"></cloister-field>';

const isValid = (page) => page.evaluate(() => document.forms[0].checkValidity());

for (const attribute of ['', 'novalidate']) {
  test(`<form ${attribute}> shows each error, and focuses the first`, async ({ form, shop }) => {
    await form.open(formTag(cardTag(), attribute));
    await form.fill({ number: VISA.number });
    await form.pay();
    await expect(form.error('expiry')).toHaveText('Enter the expiry date.');
    await expect(form.error('cvc')).toHaveText('Enter the security code.');
    await expect(shop.input('expiry')).toBeFocused();
    await form.settled();
    expect([form.posts, form.tokenRequests, form.errors]).toEqual([[], [], []]);

    await form.fill();
    await expect(form.error('expiry')).toBeEmpty();
    await form.pay();
    await form.sent();
  });
}

test("the focus goes to a card's first wrong input", async ({ form, shop }) => {
  await form.open(formTag(cardTag('', WHOLE_CARD)));
  await shop.input('whole', 'cardNumber').fill(VISA.number);
  await form.pay();
  await expect(shop.input('whole', 'expiry')).toBeFocused();
});

test('a plain input that is invalid comes first, and no token is made', async ({ form, page }) => {
  await form.open(formTag(`<input id="email" required>${cardTag()}`));
  await form.pay();
  await expect(form.error('number')).toHaveText('Enter your card number.');
  await expect(page.locator('#email')).toBeFocused();
  await form.fill();
  await form.pay();
  await form.settled();
  expect([form.posts, form.tokenRequests]).toEqual([[], []]);
});

test('checkValidity() shows nothing, and reportValidity() does', async ({ form, page, shop }) => {
  await form.open();
  await page.evaluate(() => {
    const [form] = document.forms;
    form.oninput = () => (document.title = form.checkValidity());
  });
  await form.fill({ number: '4242' });
  await expect(page).toHaveTitle('false');
  await page.locator('#cvc').evaluate((tag) => tag.element.update({}));
  await expect(page.locator(':state(invalid)')).toHaveCount(0);
  const flags = await page
    .locator('cloister-field')
    .evaluateAll((tags) => tags.map(({ validity }) => [validity.badInput, validity.valueMissing]));
  expect(flags).toEqual([
    [true, false],
    [false, true],
    [false, true],
  ]);

  await page.focus('#pay');
  await page.evaluate(() => document.forms[0].reportValidity());
  await expect(page.locator(':state(invalid)')).toHaveCount(3);
  await expect(shop.input('number')).toBeFocused();
  await expect(page.locator('#cvc')).toHaveJSProperty(
    'validationMessage',
    'Enter the security code.',
  );
  await form.fill();
  await expect(page).toHaveTitle('true');

  await page.locator('#cvc').evaluate((tag) => tag.setCustomValidity('Declined.'));
  expect(await isValid(page)).toBe(false);
});

test('a value that was filled in unnoticed needs no second press', async ({
  form,
  shop,
  vault,
}) => {
  await form.open();
  await form.fill({ number: VISA.number, expiry: VISA.expiry });
  await shop.input('cvc').evaluate((input) => void (input.value = '123'));
  await form.pay();
  expect(await vault.reveal((await form.sent()).card)).toEqual(VISA_DATA);
});

test('an optional token is left out while empty, and checked once begun', async ({
  form,
  page,
  shop,
}) => {
  await form.open(formTag(cardTag('optional')));
  await shop.input('number').click();
  await shop.input('expiry').click();
  await form.pay();
  expect(await form.sent()).toEqual({ path: '/pay' });
  await expect(shop.input('number')).toHaveAttribute('aria-invalid', 'false');
  await expect(page.locator(':state(invalid)')).toHaveCount(0);

  await form.fill({ number: VISA.number });
  await form.pay();
  await expect(form.error('cvc')).toHaveText('Enter the security code.');
  await form.fill();
  await form.pay();
  expect(await form.sent(2)).toHaveProperty('card');
});

for (const switched of ['set', 'card']) {
  test(`a disabled #${switched} takes the token out of the form`, async ({ form, shop, vault }) => {
    const note = '<cloister-field id="note" type="text"></cloister-field>';
    await form.open(
      formTag(
        `<fieldset id="set">${cardTag()}</fieldset>${tokenTag('name="note" type="token"', note)}`,
      ),
    );
    await form.fill({ number: '4242', note: 'hello' });
    await expect(form.error('number')).not.toBeEmpty();
    await form.set(switched, { disabled: true });
    await expect(shop.input('number')).toBeDisabled();
    await expect(form.error('number')).toBeEmpty();
    await form.pay();
    const { note: id, ...rest } = await form.sent();
    expect([await vault.reveal(id), rest]).toEqual(['hello', { path: '/pay' }]);

    await form.set(switched, { disabled: false });
    await expect(shop.input('number')).toHaveValue('4242');
    await form.fill();
    await shop.input('note').fill('');
    await expect(form.page.locator('#note:state(empty)')).toBeVisible();
    await form.pay();
    expect(Object.keys(await form.sent(2))).toEqual(['path', 'card']);
  });
}

test('a disabled field is left out of the data', async ({ form, vault }) => {
  await form.open();
  await form.set('cvc', { disabled: true });
  await form.fill({ number: VISA.number, expiry: VISA.expiry });
  await form.pay();
  expect(await vault.reveal((await form.sent()).card)).toEqual({ ...VISA_DATA, cvc: undefined });
});

test('a reset empties the fields, their errors and the id', async ({ form, page, shop }) => {
  await form.open(formTag(`${cardTag()}<button id="reset" type="reset">Reset</button>`));
  await form.fill();
  await form.pay();
  await form.sent();
  await page.click('#reset');
  await expect(shop.input('number')).toHaveValue('');
  await expect(page.locator('#card')).toHaveJSProperty('value', '');
  await form.pay();
  await expect(page.locator(':state(invalid)')).toHaveCount(3);
  await page.click('#reset');
  await expect(page.locator(':state(invalid)')).toHaveCount(0);
});

test('a form whose fields are still loading is not sent', async ({ form, page }) => {
  await page.route('**/v1/frames/**', () => undefined);
  await page.goto(form.publish(formTag(cardTag(), 'novalidate')), { waitUntil: 'commit' });
  await form.pay();
  await form.settled();
  await expect(page.locator('#number')).toHaveJSProperty(
    'validationMessage',
    'This field is still loading.',
  );
  expect(form.posts).toEqual([]);
});

test('fields that failed to load say so, and load again on the next submit', async ({
  form,
  page,
  vault,
}) => {
  await page.route(`${vault.url}/v1/frames/**`, (route) => route.abort());
  await page.goto(form.publish());
  await expect(page.getByRole('alert')).toHaveText(/could not be loaded/);
  await expect(page.locator('iframe')).toHaveCount(0);
  await page.unroute(`${vault.url}/v1/frames/**`);
  await form.pay();
  await form.ready();
  await expect(page.getByRole('alert')).toHaveCount(0);
  await form.fill();
  await form.pay();
  expect(await form.sent()).toHaveProperty('card');
});

test('labels name and focus their fields, and axe finds nothing', async ({ form, page, shop }) => {
  const fields = `
    <label><span id="text">Your card</span><i aria-hidden="true">*</i>
      <cloister-field id="number" type="cardNumber"></cloister-field></label>
    <cloister-field id="expiry" type="expiry"></cloister-field><label for="expiry">Valid until</label>
    <cloister-field id="cvc" type="cvv" aria-label="Code"></cloister-field>`;
  await form.open(formTag(cardTag('', fields)));
  const names = { number: 'Your card', expiry: 'Valid until', cvc: 'Code' };
  for (const [id, name] of Object.entries(names))
    await expect(shop.input(id)).toHaveAccessibleName(name);
  await page.getByText('Valid until').click();
  await expect(shop.input('expiry')).toBeFocused();
  await page.click('#text');
  await expect(shop.input('number')).toBeFocused();
  await page.keyboard.press('Tab');
  await expect(shop.input('expiry')).toBeFocused();

  await form.set('text', { textContent: 'Ihre Karte' });
  await expect(shop.input('number')).toHaveAccessibleName('Ihre Karte');
  await form.pay();
  await expect(page.locator(':state(invalid)')).toHaveCount(3);
  await expect(shop.input('cvc')).toHaveAccessibleDescription('Enter the security code.');
  await page.addStyleTag({ content: 'button { min-height: 24px }' });
  expect(await findViolations(page)).toEqual([]);
  await page.addStyleTag({ content: 'body { background: #111; color: #eee }' });
  expect(await findViolations(page)).toEqual([]);
});

test("the page's language is used, unless the token names one", async ({ form, page }) => {
  await form.open(formTag(), { lang: 'de-AT' });
  await expect(page.locator('#cvc')).toHaveJSProperty(
    'validationMessage',
    'Füllen Sie dieses Feld vollständig aus.',
  );
  await form.pay();
  await expect(form.error('cvc')).toHaveText(/Geben Sie/);

  const messages = `messages='{"cvv.REQUIRED":"Le code !","form.incomplete":"Encore !"}'`;
  await form.open(formTag(cardTag(`language="fr" ${messages}`)), { lang: 'de' });
  await expect(page.locator('#cvc')).toHaveJSProperty('validationMessage', 'Encore !');
  await form.pay();
  await expect(form.error('number')).toHaveText(/Saisissez/);
  await expect(form.error('cvc')).toHaveText('Le code !');
});
