import { cardTag, expect, formTag, test, tokenTag } from '../support/html-form.js';

const field = (id, type, attributes = '') =>
  `<cloister-field id="${id}" type="${type}" ${attributes}></cloister-field>`;

const BANK_FIELDS =
  field('routing', 'routingNumber') +
  field('account', 'accountNumber') +
  field('again', 'accountNumber', 'confirms="account"');
const BANK = { routing: '021000021', account: '000123456789', again: '000123456789' };
const BANK_DATA = { routing_number: BANK.routing, account_number: BANK.account };

test('a bank account is sent once its repeat matches, with the card disabled', async ({
  form,
  shop,
  vault,
}) => {
  await form.open(formTag(cardTag('disabled') + tokenTag('name="bank" type="bank"', BANK_FIELDS)));
  await form.fill({ ...BANK, again: '000123456780' });
  await form.pay();
  await expect(form.error('again')).toHaveText(/match/);
  await expect(shop.input('again')).toBeFocused();

  await form.fill({ again: BANK.again });
  await form.pay();
  const { bank, ...rest } = await form.sent();
  expect([await vault.reveal(bank), rest]).toEqual([BANK_DATA, { path: '/pay' }]);
  expect([form.tokenRequests.length, form.errors]).toEqual([1, []]);
});

test('an optional bank account may stay empty, and its repeat may be disabled', async ({
  form,
  vault,
}) => {
  await form.open(formTag(tokenTag('name="bank" type="bank" optional', BANK_FIELDS)));
  await form.pay();
  expect(await form.sent()).toEqual({ path: '/pay' });

  await form.set('again', { disabled: true });
  await form.fill({ routing: BANK.routing, account: BANK.account });
  await form.pay();
  expect(await vault.reveal((await form.sent(2)).bank)).toEqual(BANK_DATA);
});

test('a lone field is the data, and several name their keys', async ({ form, vault }) => {
  const person =
    field('born', 'date', 'data-key="birth.date" format="DD/MM/YYYY" min="1900-01-01"') +
    field('pin', 'pin', 'data-key="pin" length="6"');
  await form.open(
    formTag(
      tokenTag('name="iban" type="iban"', field('iban', 'iban', `countries='["DE"]'`)) +
        tokenTag('name="ssn" type="social_security_number"', field('ssn', 'ssn')) +
        tokenTag(
          'name="account" type="us_bank_account_number"',
          BANK_FIELDS.replace(field('routing', 'routingNumber'), ''),
        ) +
        tokenTag('name="person" type="token"', person),
    ),
  );
  await form.fill({ iban: 'GB82WEST12345698765432' });
  await expect(form.error('iban')).not.toBeEmpty();
  await form.fill({
    iban: 'DE89370400440532013000',
    ssn: '123456789',
    account: BANK.account,
    again: BANK.again,
    born: '10121985',
    pin: '024680',
  });
  await form.pay();
  const sent = await form.sent();
  expect(await vault.reveal(sent.iban)).toBe('DE89370400440532013000');
  expect(await vault.reveal(sent.ssn)).toMatch(/^123-?45-?6789$/);
  expect(await vault.reveal(sent.account)).toBe(BANK.account);
  expect(await vault.reveal(sent.person)).toEqual({ birth: { date: '1985-12-10' }, pin: '024680' });
  expect(form.errors).toEqual([]);
});

test('a new bound on a date starts the field afresh', async ({ form, shop }) => {
  await form.open(formTag(tokenTag('name="born" type="token"', field('born', 'date'))));
  await form.fill({ born: '10121985' });
  await form.set('born', { max: '1980-01-01' });
  await expect(shop.input('born')).toHaveValue('');
  expect(form.errors).toEqual([]);
});
