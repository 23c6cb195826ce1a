export type DatePart = 'year' | 'month' | 'day';

/** The texts of a date's parts. */
export type DateParts = Record<DatePart, string>;

/** How a date is written. */
export interface DateLayout {
  order: readonly DatePart[];
  separator: string;
}

export const PART_LENGTHS: Record<DatePart, number> = { year: 4, month: 2, day: 2 };

export const ISO_LAYOUT: DateLayout = { order: ['year', 'month', 'day'], separator: '-' };

const PARTS_BY_TOKEN = new Map<string, DatePart>([
  ['YYYY', 'year'],
  ['MM', 'month'],
  ['DD', 'day'],
]);

/** The layout that a pattern such as `DD.MM.YYYY` stands for, if it is one. */
export function layoutOfFormat(format: string): DateLayout | undefined {
  const separator = /[./-]/.exec(format)?.[0] ?? '/';
  const order = format.split(separator).map((token) => PARTS_BY_TOKEN.get(token.toUpperCase()));
  const isWhole = order.length === 3 && ISO_LAYOUT.order.every((part) => order.includes(part));
  return isWhole ? { order: order as DatePart[], separator } : undefined;
}

/** Writes Gregorian dates in `language`, or as in the United States if the browser lacks it. */
export function dateFormatOf(
  language: string | undefined,
  options: Intl.DateTimeFormatOptions,
): Intl.DateTimeFormat {
  const settings = { ...options, calendar: 'gregory' };
  try {
    return new Intl.DateTimeFormat([language?.trim().replaceAll('_', '-') ?? 'en', 'en'], settings);
  } catch {
    return new Intl.DateTimeFormat('en', settings);
  }
}

export function layoutOfLanguage(language: string | undefined): DateLayout {
  const format = dateFormatOf(language, { year: 'numeric', month: '2-digit', day: '2-digit' });
  const parts = format.formatToParts(0);
  return {
    order: parts.flatMap(({ type }) => ISO_LAYOUT.order.filter((part) => part === type)),
    separator: /[./-]/.exec(format.format(0))?.[0] ?? '/',
  };
}

export function partsOf(text: string, { order, separator }: DateLayout): DateParts {
  const texts = text.split(separator);
  const textOf = (part: DatePart): string => texts[order.indexOf(part)] ?? '';
  return { year: textOf('year'), month: textOf('month'), day: textOf('day') };
}

export const writeDate = (parts: DateParts, { order, separator }: DateLayout): string =>
  order.map((part) => parts[part].padStart(2, '0')).join(separator);

/** Whether `text` is a day of the calendar, written as in `1990-04-23`. */
export function isIsoDate(text: string): boolean {
  const time = /^[1-9]\d{3}-\d\d-\d\d$/.test(text) ? Date.parse(text) : NaN;
  // Some engines read 30 February as a day in March.
  return !Number.isNaN(time) && new Date(time).toISOString().startsWith(text);
}
