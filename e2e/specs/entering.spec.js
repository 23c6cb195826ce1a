import { expect, test } from '../support/fixtures.js';
import { writeValue } from '../support/keyboards.js';
import { VISA_DATA } from '../support/shop.js';

const valid = { isValid: true, error: null };
const failing = (code) => ({ isValid: false, error: { code } });

test('a pasted number is read however it is written', async ({ shop, keyboards }) => {
  const number = await shop.mount('number', 'cardNumber');
  const spellings = [
    '4242-4242-4242-4242',
    '  4242 4242 4242 4242\n',
    '4242\u00a04242\u20094242.4242',
    '４２４２'.repeat(4),
    '٤٢٤٢'.repeat(4),
    '४२४२'.repeat(4),
    '\u202a4242\u200e 4242\u200f 4242 4242\u202c',
  ];
  for (const spelling of spellings) {
    await shop.call('number', 'clear');
    await expect(number).toHaveValue('');
    await keyboards.paste(number, spelling);
    await expect(number).toHaveValue('4242 4242 4242 4242');
  }
  expect(await shop.storedValueOf('number')).toBe('4242424242424242');
});

test('a paste is never cut to fit', async ({ shop, keyboards }) => {
  const number = await shop.mount('number', 'cardNumber', { value: '36227206271667' });
  await keyboards.pasteOver(number, '371449635398431');
  await expect(number).toHaveValue('3714 496353 98431');
  await shop.expectChange('number', { ...valid, cardBrandId: 'american-express' });

  await keyboards.pasteOver(number, '424242424242424200612345');
  await shop.expectChange('number', { ...failing('INVALID_NUMBER'), last4: null });
  expect((await number.inputValue()).replaceAll(' ', '')).toBe('424242424242424200612345');
});

test('a typed number may have 19 digits, and a wrong one is flagged on blur', async ({ shop }) => {
  const number = await shop.mount('number', 'cardNumber');
  await number.pressSequentially('4242424242424242006');
  await expect(number).toHaveValue('4242 4242 4242 4242 006');
  await shop.expectChange('number', { ...valid, last4: '2006' });

  await number.fill('4242424242424241');
  await shop.expectChange('number', { isValid: false, error: null });
  await expect(number).toHaveAttribute('aria-invalid', 'false');
  await number.blur();
  await shop.expectChange('number', failing('INVALID_NUMBER'));
  await expect(number).toHaveAttribute('aria-invalid', 'true');
});

test('field and vault both hold UnionPay to the Luhn check', async ({ shop, page }) => {
  const number = '6200000000000006';
  await shop.mount('number', 'cardNumber', { value: number });
  expect(await shop.call('number', 'validate')).toMatchObject({
    cardBrandId: 'unionpay',
    ...failing('INVALID_NUMBER'),
  });
  const failure = await page.evaluate(
    (number) => failureOf(() => cloister.tokens.create({ type: 'card', data: { number } })),
    number,
  );
  expect(failure.validationErrors['data.number'][0]).toMatch(/Luhn/);
});

test('an expiry is read in every usual form', async ({ shop, keyboards }) => {
  const expiry = await shop.mount('expiry', 'expiry');
  const pastes = ['2030-12', '12/2030', '12-30', '1230', '122030', '\u200f١٢/\u200e٣٠', '1/30'];
  for (const paste of pastes) {
    await expiry.fill('');
    await keyboards.paste(expiry, paste);
    await expect(expiry).toHaveValue(paste === '1/30' ? '01/30' : '12/30');
  }
  for (const [keys, shown] of Object.entries({ '1/30': '01/30', 3: '03/', 123: '12/3' })) {
    await expiry.fill('');
    await expiry.pressSequentially(keys);
    await expect(expiry).toHaveValue(shown);
  }
});

test('an expiry is good through its month', async ({ shop }) => {
  const expiry = await shop.mount('expiry', 'expiry');
  const monthsFromNow = (count) => {
    const now = new Date();
    const date = new Date(now.getFullYear(), now.getMonth() + count);
    return `${date.getMonth() + 1}/${date.getFullYear()}`;
  };
  const cases = [
    [monthsFromNow(0), valid],
    [monthsFromNow(-1), failing('EXPIRED')],
    ['13', failing('INVALID_DATE')],
    ['123', { isValid: false, error: null }],
  ];
  for (const [text, state] of cases) {
    await expiry.fill(text);
    await shop.expectChange('expiry', state);
  }
  expect(await shop.call('expiry', 'validate')).toMatchObject(failing('INCOMPLETE'));
});

test('a security code is judged again when its number changes brand', async ({ shop, vault }) => {
  const { number, cvc } = await shop.mountCard();
  await shop.fillCard({ number: '371449635398431', expiry: '1230' });
  await expect(cvc).toHaveAttribute('placeholder', 'CID');
  await cvc.pressSequentially('12345');
  await shop.expectChange('cvc', valid);

  await number.fill('4242424242424242');
  await shop.expectChange('cvc', failing('INVALID_CVV'));
  await expect(cvc).toHaveValue('1234');
  await expect(shop.tokenizeCard()).rejects.toThrow(/data\.cvc/);

  await number.fill('371449635398431');
  await shop.expectChange('cvc', valid);
  expect((await vault.reveal((await shop.tokenizeCard()).id)).cvc).toBe('1234');
});

test('what a password manager writes is normalised, events or none', async ({ shop, vault }) => {
  const { number, expiry, cvc } = await shop.mountCard();
  await writeValue(number, '3714-496353-98431', ['input']);
  await expect(number).toHaveValue('3714 496353 98431');
  await writeValue(expiry, '2031-01', ['change']);
  await expect(expiry).toHaveValue('01/31');

  await writeValue(number, '4242-4242-4242-4242');
  await writeValue(expiry, '12/2030');
  await writeValue(cvc, ' 123');
  expect(await vault.reveal((await shop.tokenizeCard()).id)).toEqual(VISA_DATA);
  await expect(number).toHaveValue('4242 4242 4242 4242');
});

test('autofill, clear and autofill again updates every field both times', async ({
  shop,
  page,
}) => {
  const inputs = { ...(await shop.mountCard()), name: await shop.mount('name', 'cardholderName') };
  const fills = {
    number: ['cc-number', '4242424242424242'],
    expiry: ['cc-exp', '12/2030'],
    cvc: ['cc-csc', '123'],
    name: ['cc-name', 'Zoë Test'],
  };
  for (const [id, [token, value]] of Object.entries(fills)) {
    await expect(inputs[id]).toHaveAttribute('autocomplete', token);
    await expect(inputs[id]).not.toHaveAttribute('pattern');
    await expect(page.locator(`#${id} iframe`)).toHaveAttribute('allow', 'autofill');
    for (const text of [value, '', value]) {
      await writeValue(inputs[id], text, ['input', 'change']);
      await shop.expectChange(id, { isComplete: text !== '', isEmpty: text === '' });
    }
  }
});
