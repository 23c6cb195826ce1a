import { z } from 'zod';
import { readAt } from '../errors.js';
import type { Format, PartFormat, Ranges } from '../format/format.js';

/** A well-known kind of value. Its tokens are stored, so its format must never change. */
export interface Preset {
  formatFor: (options: unknown) => Format;
  /** What people write between its characters. */
  separators?: string;
}

export function withOptions<Shape extends z.ZodRawShape>(
  shape: Shape,
  build: (options: z.output<z.ZodObject<Shape>>) => Format,
): Preset['formatFor'] {
  return (given) => build(readAt(['options'], z.strictObject(shape), given));
}

export const DIGITS: Ranges = [['0', '9']];

export function digits(length: number, rest: Partial<PartFormat> = {}): PartFormat {
  return { char_set: DIGITS, min_length: length, max_length: length, ...rest };
}

/** One character that stays a digit, a capital or a small letter, or is one of `literals`. */
export function sameClass(rest: Pick<PartFormat, 'preserve' | 'mask'>, literals = ''): Format {
  const classes: Ranges[] = [DIGITS, [['A', 'Z']], [['a', 'z']]];
  const parts = classes.map((char_set) => ({ char_set, min_length: 1, max_length: 1, ...rest }));
  return { or: literals ? [...parts, { literal: literals.split('') }] : parts };
}

export const repeated = (multiple: Format, least: number, most: number): Format => ({
  multiple,
  min_repetitions: least,
  max_repetitions: most,
});
