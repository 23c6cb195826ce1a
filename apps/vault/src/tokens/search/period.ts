import { z } from 'zod';
import type { Period } from './query.js';

const DAY = 24 * 60 * 60 * 1000;

const date = z.iso.date();
const zonedTime = z.iso.datetime({ offset: true });

/** The whole day that a date names, or the millisecond that a time does. UTC is the default. */
export function periodOf(text: string): Period | undefined {
  const given = text.toUpperCase();
  if (date.safeParse(given).success) {
    return { from: Date.parse(given), to: Date.parse(given) + DAY };
  }
  const withSeconds = given.replace(/(?<=T\d\d:\d\d)(?!:)/, ':00');
  const time = [withSeconds, `${withSeconds}Z`].find((it) => zonedTime.safeParse(it).success);
  return time === undefined ? undefined : { from: Date.parse(time), to: Date.parse(time) + 1 };
}
