import { toAsciiDigits } from '@cloister/rules';
import { z } from 'zod';
import { ExactNumber } from './json.js';

/** Without what a paste brings along: spaces at its ends, invisible marks, other scripts' digits. */
export const plainText = (text: string): string =>
  toAsciiDigits(text.replace(/\p{Cf}/gu, '')).trim();

/** A number as the text that it stands for. Anything else stays as it is. */
export const numberAsText = (value: unknown): unknown =>
  typeof value === 'number' || value instanceof ExactNumber ? String(value) : value;

/** `schema`, for text that may also be sent as a number, or as true or false. */
export const scalarText = (schema: z.ZodType<string>): z.ZodType<string> =>
  z.preprocess((it) => (typeof it === 'boolean' ? String(it) : numberAsText(it)), schema);
