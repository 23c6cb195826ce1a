import {
  discloseDigits,
  matchBrand,
  MAX_CARDHOLDER_NAME_LENGTH,
  passesLuhn,
  toAsciiDigits,
} from '@cloister/rules';
import { z } from 'zod';
import type { TokenType } from './token-type.js';

/** A number or a string whose digits, in any script, fit `pattern`. */
function digits(pattern: RegExp, error: string) {
  return z
    .union([z.number(), z.string().max(8, error)], { error })
    .transform((value) => toAsciiDigits(String(value)))
    .pipe(z.string().regex(pattern, error));
}

// Never a JSON number, which cannot hold 19 digits.
const NUMBER_FORMAT = 'Must be a string of 12 to 19 digits, with no separators.';
const number = z
  .string(NUMBER_FORMAT)
  .max(38, NUMBER_FORMAT)
  .transform(toAsciiDigits)
  .pipe(
    z
      .string()
      .regex(/^\d{12,19}$/, { error: NUMBER_FORMAT, abort: true })
      .refine(passesLuhn, 'Is not a card number: it fails the Luhn check.'),
  );

const month = digits(/^(0?[1-9]|1[0-2])$/, 'Must be a month from 1 to 12.').transform(Number);
const year = digits(/^2\d{3}$/, 'Must be a year of four digits, such as 2030.').transform(Number);

const data = z.strictObject({
  number,
  expiration_month: month.optional(),
  expiration_year: year.optional(),
  cvc: digits(/^\d{3,4}$/, 'Must be 3 or 4 digits.').optional(),
  cardholder_name: z.string().max(MAX_CARDHOLDER_NAME_LENGTH).optional(),
});

export const card: TokenType<z.output<typeof data>> = {
  data,
  container: '/pci/high/',
  securityCode: 'cvc',
  mask: ({ number, expiration_month, expiration_year }) => ({
    number: number.slice(-4).padStart(number.length, 'X'),
    expiration_month,
    expiration_year,
  }),
  summarize: ({ number, expiration_month, expiration_year }, binLength) => ({
    card: {
      // Found from no more digits than a page may learn, whatever the brands' patterns become.
      brand: matchBrand(number.slice(0, 8)).brand?.type ?? null,
      ...discloseDigits(number, binLength),
      expiration_month,
      expiration_year,
    },
  }),
};
