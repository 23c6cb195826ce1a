import { expect, test } from 'vitest';
import { Typist } from '../test-support/typist.js';

test.each([
  ['routingNumber', {}, '0210000219', '021000021', null],
  ['routingNumber', {}, '02100002', '02100002', 'INCOMPLETE'],
  ['routingNumber', {}, '021000022', '021000022', 'INVALID_NUMBER'],
  ['routingNumber', {}, '000000000', '000000000', 'INVALID_NUMBER'],
  ['accountNumber', {}, '000 12-3a4', '0001234', null],
  ['accountNumber', {}, '00', '00', 'INCOMPLETE'],
  ['accountNumber', {}, '1'.repeat(18), '1'.repeat(17), null],
  ['accountNumber', {}, '', '', 'REQUIRED'],
  ['accountNumber', { required: false }, '', '', null],
  ['ssn', {}, '1234567890', '123-45-6789', null],
  ['ssn', {}, '123-45-6789', '123-45-6789', null],
  ['ssn', {}, '٩١٢٧٠١٢٣٤', '912-70-1234', null],
  ['ssn', {}, '1234', '123-4', 'INCOMPLETE'],
  ['ssn', {}, '000456789', '000-45-6789', 'INVALID_NUMBER'],
  ['ssn', {}, '666456789', '666-45-6789', 'INVALID_NUMBER'],
  ['ssn', {}, '123006789', '123-00-6789', 'INVALID_NUMBER'],
  ['ssn', {}, '123450000', '123-45-0000', 'INVALID_NUMBER'],
  ['pin', {}, '0a0123', '0012', null],
  ['pin', { length: 6 }, '00123', '00123', 'INCOMPLETE'],
  ['pin', { length: 12 }, '0'.repeat(13), '0'.repeat(12), null],
])(
  'a %s with %j that is typed as %j holds %j, with the error %s',
  (type, options, keys, ...rest) => {
    const typist = new Typist(type, options).type(keys).blur();
    expect([typist.input.value, typist.error]).toEqual(rest);
  },
);

test.each([
  ['routingNumber', 'Routing: ⑆021000021⑆', '021000021', null],
  ['routingNumber', '0210000211', '0210000211', 'INVALID_NUMBER'],
  ['accountNumber', 'Account no.: 0001 2345–6789\n', '000123456789', null],
  ['accountNumber', '#０００１２３', '000123', null],
  ['accountNumber', '****6789', '****6789', 'INVALID_NUMBER'],
  ['accountNumber', 'XXXX 6789', 'XXXX6789', 'INVALID_NUMBER'],
  ['accountNumber', 'AB123456', 'AB123456', 'INVALID_NUMBER'],
  ['accountNumber', '1.23E+11', '1.23E+11', 'INVALID_NUMBER'],
  ['accountNumber', '1'.repeat(18), '1'.repeat(18), 'INVALID_NUMBER'],
  ['ssn', 'SSN 123 45 6789', '123-45-6789', null],
  ['ssn', '1234567890', '123-45-67890', 'INVALID_NUMBER'],
  ['pin', '12345', '12345', 'INVALID_NUMBER'],
])('a %s that is pasted as %j shows %j, with the error %s', (type, text, ...rest) => {
  const typist = new Typist(type).paste(text).blur();
  expect([typist.text, typist.error]).toEqual(rest);
});

test.each([
  'Account number 1234567',
  'Checking account #1234567',
  'Acct. No. 1234567',
  'A/C: 1234567',
  '口座番号：1234567',
  '口座番号 １２３４５６７',
  'Kontonummer: 1234567',
  'Konto-Nr. 1234567',
  'Número de cuenta: 1234567',
  'N° de compte : 1234567',
  'رقم الحساب: ١٢٣٤٥٦٧',
])('an account number loses its label in %j', (text) => {
  const typist = new Typist('accountNumber').paste(text);
  expect([typist.text, typist.error]).toEqual(['1234567', null]);
});

test.each([
  'Checking ...6789',
  'Checking …6789',
  'Checking 6789',
  'Checking - 6789',
  'Account ending in 6789',
  'Account ending: 6789',
  'Account ...6789',
  'Account no.. 6789',
  'Account no. . . . 6789',
  'Account # xxxx 6789',
  'Account: ####6789',
  'Account ••6789',
  'Account ----6789',
  'Account -6789',
  '-6789',
  '6789-',
  '12----6789',
  '...6789',
  '#### 6789',
  'x 6789',
  'Last four: 6789',
  'Konto endet auf 6789',
  '口座番号 下四桁：6789',
  'Routing number: 021000021',
])('%j is not taken for a whole account number', (text) => {
  expect(new Typist('accountNumber').paste(text).field.state.isValid).toBe(false);
});

test.each([
  ['ssn', 'SSN ending in 6789'],
  ['ssn', '***-**-6789'],
  ['ssn', 'XXX-XX-6789 (12345)'],
  ['ssn', 'Last 4: 6789, 2024'],
  ['routingNumber', '0210****00021'],
  ['routingNumber', '02100…0021'],
  ['pin', '••1234'],
  ['iban', 'DE89 **** **** **** **30 00'],
  ['iban', 'IBAN ending in 3000'],
])('a %s that is pasted in part, as %j, is not valid', (type, text) => {
  expect(new Typist(type).paste(text).field.state.isValid).toBe(false);
});

test('a selection with a dash in it is typed over', () => {
  const ssn = () => new Typist('ssn').type('123456789');
  expect(ssn().select(0, 6).type('98765').text).toBe('987-65-6789');
  expect(ssn().select(0, 7).type('987-65-').text).toBe('987-65-6789');
  expect(ssn().select(3, 4).type('9').text).toBe('123-45-6789');
});

test('a dash is no dead key, and an edit in the middle keeps the caret', () => {
  const ssn = () => new Typist('ssn').type('123456789');
  expect(ssn().select(4).backspace().shown).toBe('12|4-56-789');
  expect(ssn().select(3).delete().shown).toBe('123|-56-789');
  expect(ssn().select(4, 5).type('9').shown).toBe('123-9|5-6789');
});

test('an unfinished SSN has the same state whatever it starts with', () => {
  const stateOf = (keys) => new Typist('ssn').type(keys).field.state;
  expect(stateOf('66600')).toEqual(stateOf('12345'));
});
