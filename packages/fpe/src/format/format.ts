import { z } from 'zod';

/** The longest value or token, in code points. */
export const MAX_LENGTH = 1024;

const character = z
  .string()
  .refine((text) => /^[^\p{Surrogate}]$/u.test(text), 'Must be one character.');
const ranges = z
  .array(z.tuple([character, character]))
  .min(1)
  .max(256);
const count = z.int().min(0);
const selection = z.union([z.literal('all'), z.array(z.int()).max(MAX_LENGTH)], {
  error: 'Must be "all" or a list of indices.',
});

const [year, month, day] = [count.max(9999), count.min(1).max(12), count.min(1).max(31)];
const between = <Bound extends z.ZodType>(bound: Bound) =>
  z.strictObject({ after: bound.nullish(), before: bound.nullish() }).optional();

const numberConstraints = {
  luhn_check: z.boolean().optional(),
  num_gt: count.optional(),
  num_lt: count.optional(),
  num_ne: z.array(count).max(100).optional(),
  applies_to: z.literal('all').optional(),
};

const compound = {
  constraints: z
    .strictObject({
      ...numberConstraints,
      date: z
        .strictObject({
          dmy_date: between(z.strictObject({ year, month, day })),
          month_day_date: between(z.strictObject({ month, day })),
          month_year_date: between(z.strictObject({ year, month })),
        })
        .optional(),
    })
    .optional(),
  preserve: z.boolean().optional(),
  mask: z.boolean().optional(),
  min_length: count.optional(),
  max_length: count.optional(),
};

const children = z.array(z.unknown()).min(1);

/** One level of a format, by the key that tells its kind. */
export const SCHEMAS = {
  char_set: z.strictObject({
    char_set: ranges,
    cipher_char_set: ranges.optional(),
    keep_range: z.boolean().optional(),
    min_length: count.max(MAX_LENGTH),
    max_length: count.min(1),
    constraints: z
      .strictObject({
        ...numberConstraints,
        integer: z.boolean().optional(),
        date: z.enum(['day', 'month', 'year']).optional(),
      })
      .optional(),
    preserve: selection.optional(),
    mask: selection.optional(),
  }),
  literal: z.strictObject({ literal: z.array(z.string().max(256)).min(1).max(256) }),
  concat: z.strictObject({ concat: children, ...compound }),
  or: z.strictObject({ or: children, ...compound }),
  multiple: z.strictObject({
    multiple: z.unknown(),
    min_repetitions: count.max(MAX_LENGTH).optional(),
    max_repetitions: count.min(1).optional(),
    ...compound,
  }),
};

/** Inclusive ranges of characters, such as `[['0', '9']]`. */
export type Ranges = z.output<typeof ranges>;
export type Selection = z.output<typeof selection>;
export type PartFormat = z.output<typeof SCHEMAS.char_set>;
export type CompoundFormat = z.output<(typeof SCHEMAS)['concat' | 'or' | 'multiple']>;

/** A format as it is written in JSON. */
export type Format = PartFormat | z.output<typeof SCHEMAS.literal> | CompoundFormat;
