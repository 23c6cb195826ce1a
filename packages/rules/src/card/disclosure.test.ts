import { expect, test } from 'vitest';
import { discloseDigits } from './disclosure.js';

test.each([
  ['too short for a BIN', '42424', 6, null, null],
  ['six digits', '424242', 8, '424242', null],
  ['a valid 16-digit number', '4242424242424242', 6, '424242', '4242'],
  ['the same with long BINs', '4242424242424242', 8, '42424242', '4242'],
  ['a wrong check digit', '4242424242424241', 8, '424242', null],
  ['19 digits', '4242424242424242006', 8, '424242', '2006'],
  ['15 digits of Amex', '378282246310005', 8, '378282', '0005'],
  ['14 digits of Diners', '36227206271667', 8, '362272', '1667'],
  ['14 digits of Visa that pass Luhn', '42424242424242', 8, '424242', null],
  ['12 digits of Maestro that pass Luhn', '501800000009', 8, '501800', null],
  ['20 digits that pass Luhn', '42424242424242424242', 8, '424242', null],
])('%s', (_, digits, binLength, bin, last4) => {
  expect(discloseDigits(digits, binLength)).toEqual({ bin, last4 });
});
