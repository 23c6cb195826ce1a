import { passesLuhn, toAsciiDigits } from '@cloister/rules';
import { z } from 'zod';

/** A string whose digits, in any script, fit `pattern`. A JSON number would lose leading zeros. */
export function digitText(pattern: RegExp, error: string): z.ZodType<string> {
  return z
    .string(error)
    .max(64, error)
    .transform(toAsciiDigits)
    .pipe(z.string().regex(pattern, { error, abort: true }));
}

/** The same for a short value, which may also be sent as a number. */
export function shortDigits(pattern: RegExp, error: string): z.ZodType<string> {
  return z
    .union([z.number(), z.string()], { error })
    .transform((value): unknown => String(value))
    .pipe(digitText(pattern, error));
}

export function luhnNumber(shortest: number): z.ZodType<string> {
  return digitText(
    new RegExp(`^\\d{${shortest},19}$`),
    `Must be a string of ${shortest} to 19 digits, with no separators.`,
  ).refine(passesLuhn, 'Is not a card number: it fails the Luhn check.');
}
