import { CARD_FIELDS, cardTag, expect, formTag, test, tokenTag } from '../support/html-form.js';
import { VISA, VISA_DATA } from '../support/shop.js';

const field = (attributes) => `<cloister-field ${attributes}></cloister-field>`;
const generic = (fields) => formTag(tokenTag('id="token" name="token" type="token"', fields));

async function stored(form, name = 'token') {
  await form.pay();
  return form.vault.reveal((await form.sent())[name]);
}

test('attributes are read as text, flags, numbers, JSON and patterns', async ({ form, shop }) => {
  await form.open(
    generic(
      field(String.raw`id="code" type="text" data-key="person.code" placeholder="{code}"
        mask='["/\\d/", "/", "/[a-z]/i"]' transform='["/[/]/", "-"]' validation="/^1/"
        field-style='{"base":{"color":"rgb(1, 2, 3)"}}' input-mode="tel"`) +
        field('id="name" type="text" data-key="person.name" maxlength="3" required') +
        field('id="expiry" type="expiry" data-key="until" readonly value="12/30"'),
    ),
  );
  await expect(shop.input('code')).toHaveAttribute('placeholder', '{code}');
  await expect(shop.input('code')).toHaveAttribute('inputmode', 'tel');
  await expect(shop.input('code')).toHaveCSS('color', 'rgb(1, 2, 3)');
  await expect(shop.input('expiry')).not.toBeEditable();
  await shop.input('code').pressSequentially('1B');
  await shop.input('name').pressSequentially('Adaline');
  expect(await stored(form)).toEqual({ person: { code: '1-B', name: 'Ada' }, until: '12/30' });
  expect(form.errors).toEqual([]);
});

for (const securityCode of ['required', 'hidden']) {
  test(`a whole card whose code is ${securityCode} takes a name beside it`, async ({
    form,
    shop,
  }) => {
    const card = field(
      `id="whole" type="card" security-code="${securityCode}" auto-advance="false" placeholder='{"cardNumber":"Number"}'`,
    );
    await form.open(formTag(cardTag('', card + field('id="name" type="cardholderName"'))));
    const cvc = securityCode === 'required' ? VISA.cvc : undefined;
    await shop.frame('whole').getByPlaceholder('Number').pressSequentially(VISA.number);
    await expect(shop.input('whole', 'cardNumber')).toBeFocused();
    await shop.input('whole', 'expiry').fill(VISA.expiry);
    if (cvc) await shop.input('whole', 'cvv').fill(cvc);
    await form.fill({ name: 'Ada' });
    expect(await stored(form, 'card')).toEqual({ ...VISA_DATA, cvc, cardholder_name: 'Ada' });
  });
}

test('an update keeps the text, and a fixed option starts the field afresh', async ({
  form,
  page,
  shop,
}) => {
  await form.open();
  await form.set('number', { cardBrands: ['visa'] });
  await form.fill();
  await form.set('number', { placeholder: 'Property', cardBrands: ['visa'] });
  await form.set('card', { themeMode: 'dark' });
  await expect(shop.input('number')).toHaveAttribute('placeholder', 'Property');
  await page.locator('#number').evaluate((tag) => tag.setAttribute('placeholder', 'Attribute'));
  await expect(shop.input('number')).toHaveAttribute('placeholder', 'Attribute');
  await expect(page.locator('#number')).toHaveJSProperty('placeholder', 'Attribute');

  await form.set('number', { iconPosition: 'top', messages: '{oops' });
  await expect
    .poll(() => form.errors)
    .toEqual([expect.stringContaining('"messages" must be JSON')]);
  await form.set('number', { messages: null });
  await expect.poll(() => form.errors.at(-1)).toContain('"iconPosition" must be one of');
  await expect(shop.input('number')).toHaveValue('4242 4242 4242 4242');

  await form.set('number', { iconPosition: undefined, cardBrands: ['mastercard'] });
  await expect(shop.input('number')).toHaveValue('');
  await expect(shop.input('cvc')).toHaveValue('123');
  await form.fill({ number: VISA.number });
  await expect(form.error('number')).toHaveText('This card brand is not accepted.');
});

test('properties that were set before the script came are taken', async ({
  form,
  page,
  shop,
  vault,
}) => {
  const body = formTag(`<cloister-token id="token">${field('id="note"')}</cloister-token>`);
  await page.goto(form.publish(body, { head: '' }));
  await form.set('token', { name: 'token', type: 'token', publicKey: vault.publicKey });
  await form.set('note', { type: 'text', 'max-length': 2, transform: /a/ });
  for (let count = 0; count < 2; count++)
    await page.addScriptTag({ url: `${vault.url}/v1/form.js` });
  await shop.input('note').pressSequentially('abc');
  expect(await stored(form)).toBe('b');
  expect(form.errors).toEqual([]);
});

test('fields may arrive after their token, move, and leave', async ({ form, page, shop }) => {
  await form.open(formTag(cardTag('', '')));
  await form.set('card', { innerHTML: CARD_FIELDS + field('id="name" type="cardholderName"') });
  await form.fill();
  await page.evaluate(() => {
    const [form] = document.forms;
    form.moveBefore(document.getElementById('card'), null);
    document.getElementById('name').remove();
  });
  await expect(shop.input('number')).toHaveValue('4242 4242 4242 4242');
  expect(await stored(form, 'card')).toEqual(VISA_DATA);

  // This way of moving loads every frame again.
  await page.evaluate(() => document.forms[0].prepend(document.getElementById('card')));
  await expect(page.locator('cloister-field:state(empty)')).toHaveCount(3);
  await form.fill({ ...VISA, cvc: '456' });
  await form.pay();
  expect(await form.vault.reveal((await form.sent(2)).card)).toMatchObject({ cvc: '456' });

  const tag = await page.locator('#card').elementHandle();
  await tag.evaluate((it) => it.remove());
  await expect(page.locator('iframe')).toHaveCount(0);
  await tag.evaluate((it) => document.forms[0].prepend(it));
  await expect(page.locator('cloister-field:state(empty)')).toHaveCount(3);
  expect(form.errors).toEqual([]);
});

test('the page can draw the box, and follow its state', async ({ form, page, shop }) => {
  const style = `<style>
    cloister-field::part(box) { border: 2px solid rgb(0, 0, 1) }
    cloister-field:state(focus)::part(box) { border-color: rgb(0, 0, 2) }
    cloister-field::part(error) { color: rgb(0, 0, 3) }</style>`;
  await form.open(style + formTag());
  const top = async () => (await page.locator('#pay').boundingBox()).y;
  const before = await top();
  await form.pay();
  await expect(shop.input('number')).toBeFocused();
  await expect(page.locator('#number [part=box]')).toHaveCSS('border-color', 'rgb(0, 0, 2)');
  await expect(form.error('cvc')).toHaveText('Enter the security code.');
  await expect(form.error('cvc')).toHaveCSS('color', 'rgb(0, 0, 3)');
  expect(await top()).toBe(before);
});

test('the pinned script loads under its integrity hash', async ({ form, vault }) => {
  const { path, integrity } = await vault.call('GET', '/v1/form.json');
  const head = `<script src="${vault.url}${path}" integrity="${integrity}" crossorigin defer></script>`;
  await form.open(formTag(), { head });
  await form.fill();
  expect(await stored(form, 'card')).toEqual(VISA_DATA);
});

test('a key that is mended later brings the fields', async ({ form, page, vault }) => {
  await page.goto(form.publish(formTag().replace('KEY', 'key_public_unknown')));
  await expect(page.getByRole('alert')).toHaveText(/could not be loaded/);
  await expect(page.locator('iframe')).toHaveCount(0);
  await form.set('card', { publicKey: vault.publicKey });
  await form.fill();
  await expect(page.getByRole('alert')).toHaveCount(0);
  expect(await stored(form, 'card')).toEqual(VISA_DATA);
});

const TEXT = field('type="text" value="a"');

for (const [cause, body] of [
  ['"public-key" must be a key', formTag().replace('public-key', 'key')],
  ['This key is secret', formTag().replace('KEY', 'key_private_x')],
  ['Attribute "name" must', formTag(tokenTag('type="token"', TEXT))],
  ['Attribute "type" must be a type of token', formTag(tokenTag('name="a"', TEXT))],
  ['"url" must be the vault', formTag(cardTag('url="vault"'))],
  ['Attribute "metadata" must be JSON', formTag(cardTag(`metadata="{order: 1}"`))],
  ['intent takes no "metadata"', formTag(cardTag(`intent metadata="{}"`))],
  ['"cardnumber" is not a type of element', generic(field('type="cardnumber"'))],
  ['Attribute "type" must be a type of input', generic(field('type="copyButton"'))],
  ['Attribute "max-length" must be a whole number', generic(field('type="text" max-length="x"'))],
  ['"validation" must be a regular expression', generic(field('type="text" validation="^a"'))],
  ['Put it inside a <cloister-token>', formTag(TEXT)],
  ['text field needs a "data-key"', generic(TEXT + TEXT)],
  [
    'Two fields go in "a"',
    generic(TEXT.replace('>', ' data-key="a">') + TEXT.replace('>', ' data-key="a.b">')),
  ],
]) {
  test(`wrong markup is named at once: ${cause}`, async ({ form, page }) => {
    await page.goto(form.publish(body));
    await expect.poll(() => form.errors).toEqual([expect.stringContaining(cause)]);
    await form.pay();
    await form.settled();
    expect([form.posts, form.errors.length]).toEqual([[], 1]);
  });
}

for (const [cause, fields] of [
  ['has no <cloister-field>', ''],
  ["a cvv element can only go in a card's", field('type="cvv" value="123"')],
]) {
  test(`data that cannot be laid out is named on submit: ${cause}`, async ({ form, page }) => {
    await form.open(generic(fields));
    await form.pay();
    await expect(page.getByRole('alert')).toHaveText(/could not be sent/);
    expect([form.errors, form.posts]).toEqual([[expect.stringContaining(cause)], []]);
  });
}
