import { fullYear } from '@cloister/rules';
import { z } from 'zod';
import { numberAsText, plainText } from './text.js';

/** What stands between groups of digits. Only a check digit or a fixed shape makes a dot safe. */
const GAPS = {
  dashes: /(?<=\d)[\s\p{Pd}\u2212]+(?=\d)/gu,
  dots: /(?<=\d)[\s\p{Pd}\u2212.]+(?=\d)/gu,
};

interface Reading {
  /** The gaps that it may have. Without this, it has none. */
  gaps?: keyof typeof GAPS;
  /** What each gap becomes. */
  joiner?: string;
}

/** A string whose digits, in any script, fit `pattern`. A JSON number would lose leading zeros. */
export function digitText(
  pattern: RegExp,
  error: string,
  { gaps, joiner = '' }: Reading = {},
): z.ZodType<string> {
  function read(text: string): string {
    if (/^\d+$/.test(text)) return text;
    return gaps ? plainText(text).replace(GAPS[gaps], joiner) : plainText(text);
  }
  return z
    .string(error)
    .max(64, error)
    .transform(read)
    .pipe(z.string().regex(pattern, { error, abort: true }));
}

/** The same for a short value, which may also be sent as a number. */
export function shortDigits(pattern: RegExp, error: string): z.ZodType<string> {
  return z
    .union([z.number(), z.string()], { error })
    .transform(numberAsText)
    .pipe(digitText(pattern, error));
}

export const monthSchema = shortDigits(
  /^(0?[1-9]|1[0-2])$/,
  'Must be a month from 1 to 12.',
).transform(Number);

export const yearSchema = shortDigits(
  /^(2\d)?\d\d$/,
  'Must be a year, such as 2030 or 30.',
).transform((year) => (year.length === 2 ? fullYear(Number(year)) : Number(year)));
