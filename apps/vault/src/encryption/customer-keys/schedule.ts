import { HOUR } from '../../platform/index.js';
import type { KeyInfo, RotationPolicy } from './key.js';
import { stampOf, timeOf, type Stamp } from './stamp.js';

const DAY = 24 * HOUR;

/** A month that lacks the day ends on its last. */
function addMonths(time: number, months: number): number {
  const date = new Date(time);
  const day = date.getUTCDate();
  date.setUTCMonth(date.getUTCMonth() + months, day);
  if (date.getUTCDate() !== day) date.setUTCDate(0);
  return date.getTime();
}

/** The first of `start`, and of the times whole intervals after it, that is later than `now`. */
function nextRotation(policy: RotationPolicy, start: number, now: number): number {
  const { interval_days: days, interval_months: months = 1 } = policy;
  const after = (count: number) =>
    days ? start + count * days * DAY : addMonths(start, count * months);
  let count = Math.max(0, Math.floor((now - start) / ((days ?? months * 31) * DAY)));
  while (after(count) <= now) count++;
  return after(count);
}

/** The fields of a key that follows `policy` from `now` on. */
export function scheduleOf(
  policy: RotationPolicy | null | undefined,
  now: Stamp,
): Pick<KeyInfo, 'rotation_policy' | 'scheduled_rotation'> {
  if (!policy) return { rotation_policy: undefined, scheduled_rotation: undefined };
  const { effective_at = now } = policy;
  return {
    rotation_policy: { ...policy, effective_at },
    scheduled_rotation: stampOf(nextRotation(policy, timeOf(effective_at), timeOf(now))),
  };
}
