import { z } from 'zod';
import { readAt } from '../errors.js';
import type { Format, PartFormat, Ranges } from '../format/format.js';
import type { Direction } from '../ff1.js';

/** Brings text as people write it into the form that a format reads. */
export type Tidy = (text: string, direction: Direction) => string;

/** A well-known kind of value. Its tokens are stored, so its format must never change. */
export interface Preset {
  formatFor: (options: unknown) => Format;
  /** What people write between its characters. */
  separators?: string;
  /** What they write after it. */
  suffix?: RegExp;
  /** It must leave alone any text that the format takes, or stored tokens would change. */
  tidy?: Tidy;
}

export function withOptions<Shape extends z.ZodRawShape>(
  shape: Shape,
  build: (options: z.output<z.ZodObject<Shape>>) => Format,
): Preset['formatFor'] {
  return (given) => build(readAt(['options'], z.strictObject(shape), given));
}

export const DIGITS: Ranges = [['0', '9']];
const CAPITALS: Ranges = [['A', 'Z']];
const SMALL_LETTERS: Ranges = [['a', 'z']];

export function digits(length: number, rest: Partial<PartFormat> = {}): PartFormat {
  return { char_set: DIGITS, min_length: length, max_length: length, ...rest };
}

/** One character that stays a digit, a capital, a small letter or in one of `otherClasses`, or is one of `literals`. */
export function sameClass(
  rest: Pick<PartFormat, 'preserve' | 'mask'>,
  literals = '',
  otherClasses?: Ranges,
): Format {
  const one = (char_set: Ranges) => ({ char_set, min_length: 1, max_length: 1, ...rest });
  const parts = [
    ...(otherClasses ? [{ ...one(otherClasses), keep_range: true }] : []),
    ...[DIGITS, CAPITALS, SMALL_LETTERS].map(one),
  ];
  return { or: literals ? [...parts, { literal: literals.split('') }] : parts };
}

export const repeated = (multiple: Format, least: number, most: number): Format => ({
  multiple,
  min_repetitions: least,
  max_repetitions: most,
});
