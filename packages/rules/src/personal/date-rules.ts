import { hopeless, unfinished, type InputRules, type Problem } from '../input/input-rules.js';
import { formatDate } from './date-format.js';
import {
  ISO_LAYOUT,
  isIsoDate,
  PART_LENGTHS,
  partsOf,
  writeDate,
  type DateLayout,
} from './date-layout.js';
import type { PersonalOptions } from './options.js';

function judge(text: string, layout: DateLayout, { min, max }: PersonalOptions): Problem | null {
  if (text === '') return unfinished('REQUIRED');
  const parts = partsOf(text, layout);
  const { year, month, day } = parts;
  const isOverfull = layout.order.some((part) => parts[part].length > PART_LENGTHS[part]);
  if (isOverfull || Number(month) > 12 || Number(day) > 31) return hopeless('INVALID_DATE');
  if (year.length < 4 || /^0?$/.test(month) || /^0?$/.test(day)) return unfinished('INCOMPLETE');

  // A day or month of one digit may yet get its second.
  const problem = month.length + day.length < 4 ? unfinished : hopeless;
  const date = writeDate(parts, ISO_LAYOUT);
  if (!isIsoDate(date)) return problem('INVALID_DATE');
  // Only a whole date is held against the limits, or they would tell the page of each part.
  if (min !== undefined && date < min) return problem('DATE_TOO_EARLY');
  return max !== undefined && date > max ? problem('DATE_TOO_LATE') : null;
}

/** `language` is that of the month names that a pasted date may have. */
export function dateRules(
  layout: DateLayout,
  limits: PersonalOptions,
  language: string | undefined,
): InputRules {
  return {
    format: (edit) => formatDate(edit, layout, language),
    judge: (text) => judge(text, layout, limits),
    toValue: (text) => text && writeDate(partsOf(text, layout), ISO_LAYOUT),
  };
}
