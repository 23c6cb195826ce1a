import { z } from 'zod';

/** A time in UTC, as `20300101T000000Z`. Stamps compare as their times do. */
export type Stamp = string;

const COMPACT = /^(\d{4})(\d\d)(\d\d)T(\d\d)(\d\d)(\d\d)Z$/;
const RFC_3339 = z.iso.datetime({ offset: true });

const expanded = (text: string) => text.replace(COMPACT, '$1-$2-$3T$4:$5:$6Z');

export const stampOf = (time: number): Stamp =>
  new Date(time).toISOString().replace(/[-:]|\.\d+/g, '');

export const timeOf = (stamp: Stamp): number => Date.parse(expanded(stamp));

function isTime(text: string): boolean {
  return RFC_3339.safeParse(expanded(text)).success && COMPACT.test(stampOf(timeOf(text)));
}

/** Takes RFC 3339 too, but no time without its zone. */
export const stampSchema = z
  .string()
  .trim()
  .refine(isTime, 'Must be a time such as 20300101T000000Z or 2030-01-01T00:00:00Z.')
  .transform((text) => stampOf(timeOf(text)));
