import { z } from 'zod';
import type { Format } from '../format/format.js';
import type { DateField } from '../format/tree.js';
import { digits, withOptions, type Preset } from './preset.js';

const SEPARATORS = ['/', '.', '-', ' '] as const;
const ORDERS = {
  month_first: ['month', 'day', 'year'],
  day_first: ['day', 'month', 'year'],
  year_first: ['year', 'month', 'day'],
} as const;
const DAY_MS = 86_400_000;

/** A format's bounds leave their own day out, and those of the preset take it in. */
function boundBeside(
  date: string | undefined,
  days: 1 | -1,
): Record<DateField, number> | undefined {
  const beside = new Date(Date.parse(date ?? '') + days * DAY_MS);
  const year = beside.getUTCFullYear();
  if (!(year >= 0 && year <= 9999)) return undefined;
  return { year, month: beside.getUTCMonth() + 1, day: beside.getUTCDate() };
}

export const DATE: Preset = {
  tidy: (text) => text.replace(/(?<=\d)[\p{Pd}\u2212](?=\d)/gu, '-').replace(/\b\d\b/g, '0$&'),
  formatFor: withOptions(
    {
      order: z.enum(['month_first', 'day_first', 'year_first']).default('month_first'),
      separator: z.enum(SEPARATORS).optional(),
      keep: z.enum(['year', 'month_and_day']).optional(),
      from: z.iso.date().optional(),
      to: z.iso.date().optional(),
    },
    ({ order, separator, keep, from, to }) => {
      const field = (date: DateField): Format =>
        digits(date === 'year' ? 4 : 2, {
          constraints: { date },
          preserve: keep?.includes(date) ? 'all' : [],
        });
      const between = { literal: separator ? [separator] : [...SEPARATORS] };
      const [first, second, third] = ORDERS[order];
      return {
        concat: [field(first), between, field(second), between, field(third)],
        constraints: {
          date: { dmy_date: { after: boundBeside(from, -1), before: boundBeside(to, 1) } },
        },
      };
    },
  ),
};
