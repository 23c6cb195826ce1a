import { cardTag, expect, formTag, test, tokenTag } from '../support/html-form.js';
import { VISA } from '../support/shop.js';

const field = (attributes) => `<cloister-field ${attributes}></cloister-field>`;
const generic = (fields) => tokenTag('id="token" name="token" type="token"', fields);

test("controls may be named after any of a form's members", async ({ form, page }) => {
  const failures = [];
  page.on('pageerror', ({ message }) => failures.push(message));
  const names = await page.evaluate(() => {
    const names = [];
    for (const name in HTMLFormElement.prototype) names.push(name);
    return names;
  });
  const controls = names.map((name) => `<input type="hidden" name="${name}">`).join('');
  // The form is then sent by a stand-in for the button.
  const script = form.site.script(
    `addEventListener('cloister-token', () => (document.getElementById('pay').disabled = true))`,
  );
  const body = `<dialog open>${formTag(controls + cardTag())}</dialog>`;
  await page.goto(form.publish(script + body, { lang: 'de' }));

  // Playwright's locators trip over such a form, so this test goes by the keyboard.
  const until = (selector) =>
    page.waitForFunction((it) => document.querySelector(it) !== null, selector, { timeout: 5000 });
  for (const id of Object.keys(VISA)) await until(`#${id}:state(empty)`);
  await page.evaluate(() => document.getElementById('pay').click());
  await until('#cvc:state(invalid)');
  expect(await page.evaluate(() => window.cvc.validationMessage)).toMatch(/Geben Sie/);
  for (const [id, keys] of Object.entries(VISA)) {
    await until(`#${id}:state(focus)`);
    await page.keyboard.type(keys);
    await page.keyboard.press('Escape');
    await page.keyboard.press(id === 'cvc' ? 'Enter' : 'Tab');
  }
  expect(await form.sent()).toMatchObject({ card: expect.any(String), lang: '' });
  expect([failures, form.errors]).toEqual([[], []]);
});

test("a token's validity is that of its fields, and its own message shows", async ({
  form,
  page,
  shop,
}) => {
  await form.open();
  const token = page.locator('#card');
  const check = () => token.evaluate((tag) => [tag.checkValidity(), tag.validity.valueMissing]);
  expect(await check()).toEqual([false, true]);
  await form.fill({ number: VISA.number });
  await page.focus('#pay');
  await token.evaluate((tag) => tag.reportValidity());
  await expect(shop.input('expiry')).toBeFocused();
  await expect(form.error('cvc')).toHaveText('Enter the security code.');
  await form.fill();
  await expect.poll(check).toEqual([true, false]);

  await token.evaluate((tag) => tag.setCustomValidity('Declined.'));
  await expect(page.getByRole('alert')).toHaveText('Declined.');
  await form.pay();
  await expect(shop.input('number')).toBeFocused();
  await form.settled();
  expect(form.posts).toEqual([]);
  await token.evaluate((tag) => tag.setCustomValidity(''));
  await expect(page.getByRole('alert')).toHaveCount(0);
  await form.pay();
  await form.sent();
});

for (const type of ['cardNumber', 'card', 'text', 'iban']) {
  test(`the input of a ${type} field takes its name, notes and error from the page`, async ({
    form,
    page,
    shop,
  }) => {
    const tag = field(`id="it" type="${type}" required aria-labelledby="a b" aria-describedby="c"`);
    await form.open(
      formTag(`<b id="a">Your</b><b id="b" hidden>number</b>${generic(tag)}<p id="c">A hint.</p>`),
    );
    const input = shop.input('it');
    const named = type === 'card' ? shop.frame('it').getByRole('group') : input;
    await expect(named).toHaveAccessibleName('Your number');
    await expect(input).toHaveAccessibleDescription('A hint.');
    await form.set('c', { textContent: 'Another.' });
    await expect(input).toHaveAccessibleDescription('Another.');

    await page.locator('#it').evaluate((it) => it.setCustomValidity('Not that.'));
    await expect(page.locator('#it:state(invalid) [part=error]')).toHaveText('Not that.');
    await expect(input).toHaveAttribute('aria-invalid', 'true');
    await expect(input).toHaveAccessibleDescription('Not that. Another.');
    await page.locator('#it').evaluate((it) => {
      it.setCustomValidity('');
      it.removeAttribute('aria-describedby');
    });
    await expect(input).toHaveAttribute('aria-invalid', 'false');
    await expect(input).toHaveAccessibleDescription('');

    await form.set('token', { optional: true });
    await expect(input).toHaveAttribute('aria-required', 'false');
    await input.fill(type === 'iban' ? 'DE' : '42');
    await expect(input).toHaveAttribute('aria-required', 'true');
  });
}

test('a reset brings a starting value back', async ({ form, page, shop, vault }) => {
  await form.open(formTag(generic(field('id="note" type="text" value="hello"'))));
  await shop.input('note').fill('other');
  await page.evaluate(() => document.forms[0].reset());
  await expect(shop.input('note')).toHaveValue('hello');
  await expect(page.locator('#note:state(complete)')).toBeVisible();
  await form.pay();
  expect(await vault.reveal((await form.sent()).token)).toBe('hello');
});

test('an empty read-only field is left out, though it is required', async ({ form, vault }) => {
  const fields = ['value="x"', 'readonly', 'read-only'].map((more, index) =>
    field(`type="text" required data-key="key${index}" ${more}`),
  );
  await form.open(formTag(generic(fields.join(''))));
  await form.pay();
  expect(await vault.reveal((await form.sent()).token)).toEqual({ key0: 'x' });
});

test('under novalidate, a handler hears of a form that cannot be sent', async ({ form, page }) => {
  await form.open(formTag(cardTag(), 'novalidate'));
  await page.evaluate(() => {
    window.seen = [];
    document.forms[0].onsubmit = ({ target, defaultPrevented }) => {
      window.seen.push([target.checkValidity(), defaultPrevented]);
    };
  });
  await form.pay();
  await expect(form.error('cvc')).toHaveText('Enter the security code.');
  await form.fill();
  await expect(page.locator('#form:valid')).toBeVisible();
  await form.pay();
  expect(await form.sent()).toHaveProperty('card');
  expect(await page.evaluate(() => window.seen)).toEqual([
    [false, true],
    [true, false],
  ]);
});

test('with no button, Enter submits only a form that has one input', async ({
  form,
  page,
  shop,
}) => {
  const note = generic(field('id="note" type="text" value="a"'));
  await form.open(`<form method="post" action="/pay"><input id="other">${note}
    <input type="checkbox"></form>`);
  await shop.input('note').press('Enter');
  await page.locator('#note').evaluate((tag) => tag.element.update({}));
  await form.settled();
  expect(form.tokenRequests).toEqual([]);
  await page.locator('#other').evaluate((it) => it.remove());
  await shop.input('note').press('Enter');
  expect(await form.sent()).toHaveProperty('token');
});

test('a misspelt attribute is named once, and the field works', async ({ form }) => {
  const others = 'class="a" x-ref="b" data-cy="c" aria-level="1" autofocus _ngcontent-a';
  const tag = field(`id="note" type="text" icon-postion="right" pattern="a" ${others}`);
  await form.open(formTag(tokenTag('name="note" type="token" optinal', tag)));
  await form.fill({ note: 'hello' });
  await form.pay();
  await form.sent();
  expect(form.errors.toSorted()).toEqual([
    expect.stringContaining('"icon-postion" is unknown. Did you mean "icon-position"?'),
    expect.stringContaining('"pattern" has no effect'),
    expect.stringContaining('"optinal" is unknown. Did you mean "optional"?'),
  ]);
});

test('a list that is changed and then set again counts as new', async ({ form, page }) => {
  await form.open();
  await page.locator('#number').evaluate(async (tag) => {
    const brands = (tag.cardBrands = ['mastercard']);
    await null;
    brands.push('visa');
    tag.cardBrands = brands;
  });
  await form.ready();
  await form.fill();
  await expect(page.locator('#number:state(complete)')).toBeVisible();
});
