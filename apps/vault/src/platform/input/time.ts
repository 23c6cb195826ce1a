import { z } from 'zod';
import { DAY, MINUTE } from '../clock.js';
import { plainText } from './text.js';

const DATE = /(\d{4})(?:-(\d\d)-|(\d\d))(\d\d)/;
const CLOCK = /(\d\d):?(\d\d)(?::?(\d\d)(?:[.,](\d+))?)?/;
/** A plus that is left as it is in a URL arrives as a space. */
const ZONE = / ?(?:Z|UTC|GMT)| ?([+ -])([01]\d|2[0-3])(?::?([0-5]\d))?/;
const TIME = new RegExp(`^${DATE.source}(?:[T ]${CLOCK.source}(?:${ZONE.source})?)?$`, 'i');

const calendar = z.iso.datetime();

/** From its first millisecond, up to but not including `to`. */
export interface Period {
  from: number;
  to: number;
}

/** The whole day that a date names, or the millisecond that a time does. UTC is the default. */
export function periodOf(text: string): Period | undefined {
  const match = TIME.exec(plainText(text));
  if (!match) return undefined;
  const [, year, dashedMonth, month = dashedMonth, day, hour, minute, second, fraction] = match;
  const [sign, zoneHours = 0, zoneMinutes = 0] = match.slice(9);
  const clock = `${hour ?? '00'}:${minute ?? '00'}:${second ?? '00'}.${fraction ?? '0'}`;
  const utc = `${[year, month, day].join('-')}T${clock}Z`;
  // Date.parse would take 30 February for a day in March.
  if (!calendar.safeParse(utc).success) return undefined;
  const offset = (Number(zoneHours) * 60 + Number(zoneMinutes)) * MINUTE;
  const from = Date.parse(utc) + (sign === '-' ? offset : -offset);
  return { from, to: from + (hour === undefined ? DAY : 1) };
}

const MESSAGE = 'Must be a date or a time, such as 2030-01-01 or 2030-01-01T12:00:00Z.';

/** Milliseconds since the epoch. A date alone stands for its start. */
export const timeSchema = z
  .string(MESSAGE)
  .max(64, MESSAGE)
  .transform((text, context) => {
    const period = periodOf(text);
    if (!period) context.addIssue({ code: 'custom', message: MESSAGE });
    return period?.from ?? z.NEVER;
  })
  .meta({ format: 'date-time' });
