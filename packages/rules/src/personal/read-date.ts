import { toAsciiDigits } from '../text/digits.js';
import { dateFormatOf, type DateLayout, type DateParts } from './date-layout.js';

const TIME_OF_DAY = /[T\s,]+\d\d?:\d\d.*/s;

const wordsOf = (text: string): string[] => text.toLowerCase().match(/[\p{L}\p{M}]+/gu) ?? [];

/** The number of the one month that `text` names, in `language` or in English. */
function monthNamedIn(text: string, language: string | undefined): string | undefined {
  const words = wordsOf(text);
  const formats = [language, 'en'].flatMap((tag) =>
    (['long', 'short'] as const).map((month) => dateFormatOf(tag, { month, day: 'numeric' })),
  );
  const named = Array.from({ length: 12 }, (_, index) => index + 1).filter((number) =>
    formats.some((format) => {
      const parts = format.formatToParts(new Date(2000, number - 1, 15));
      const [name = ''] = wordsOf(parts.find(({ type }) => type === 'month')?.value ?? '');
      return words.includes(name);
    }),
  );
  return named.length === 1 ? String(named[0]) : undefined;
}

/** The date in a pasted text, if that is a whole one whose parts can be told apart. */
export function readWholeDate(
  text: string,
  { order }: DateLayout,
  language: string | undefined,
): DateParts | undefined {
  const numbers = toAsciiDigits(text).replace(TIME_OF_DAY, '').match(/\d+/g) ?? [];
  const year = numbers.find(({ length }) => length === 4);
  const [first, second, ...more] = numbers.filter(({ length }) => length <= 2);
  if (!year || !first || more.length > 0 || numbers.length !== (second ? 3 : 2)) return undefined;

  if (!second) {
    const month = monthNamedIn(text, language);
    return month === undefined ? undefined : { year, month, day: first };
  }
  const isMonthFirst = order.indexOf('month') < order.indexOf('day');
  const place = numbers.indexOf(year);
  if (place !== 0 && place !== order.indexOf('year')) return undefined;
  // Whoever writes the year first writes the month next.
  const isIsoOrder = place === 0 && (order[0] !== 'year' || text.includes('-'));
  return isIsoOrder || isMonthFirst
    ? { year, month: first, day: second }
    : { year, month: second, day: first };
}
