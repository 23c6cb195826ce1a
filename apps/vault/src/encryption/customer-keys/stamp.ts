import { z } from 'zod';
import { timeSchema } from '../../platform/index.js';

/** A time in UTC, as `20300101T000000Z`. Stamps compare as their times do. */
export type Stamp = string;

const COMPACT = /^(\d{4})(\d\d)(\d\d)T(\d\d)(\d\d)(\d\d)Z$/;

/** The last time that a stamp can tell. */
export const END_OF_TIME = Date.UTC(9999, 11, 31, 23, 59, 59);

export const stampOf = (time: number): Stamp =>
  new Date(time).toISOString().replace(/[-:]|\.\d+/g, '');

export const timeOf = (stamp: Stamp): number =>
  Date.parse(stamp.replace(COMPACT, '$1-$2-$3T$4:$5:$6Z'));

export const stampSchema = timeSchema
  .transform(stampOf)
  .refine((stamp) => COMPACT.test(stamp), 'Must be in the years 0000 to 9999.');

/** A stamp in a reply. */
export const stamp = z.string().describe('A time in UTC, such as 20300131T235959Z.');
