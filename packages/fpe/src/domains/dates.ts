import { ValueError } from '../errors.js';
import { dateNumber, type DateField, type DateRule } from '../format/tree.js';
import type { Domain, Piece } from './domain.js';
import { readNumber, writeNumber } from './numbers.js';

const MONTH_LENGTHS = [31, 29, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
const LEAP_DAY = 229;

/** Each day of a leap year, as `month * 100 + day`. */
export const DAYS = MONTH_LENGTHS.flatMap((length, month) =>
  Array.from({ length }, (_, day) => (month + 1) * 100 + day + 1),
);

const isLeap = (year: number): boolean => year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
const leapYearsUpTo = (year: number): number =>
  Math.floor(year / 4) - Math.floor(year / 100) + Math.floor(year / 400);
export const yearOf = (date: number): number => Math.floor(date / 10_000);
export const fieldsOf = (date: number): Record<DateField, number> => ({
  year: yearOf(date),
  month: Math.floor(date / 100) % 100,
  day: date % 100,
});

/** The real dates within a rule's bounds that agree with the preserved fields, in order. */
export function dateDomain(pieces: readonly Piece[], { after, before }: DateRule): Domain {
  const pieceOf = (field: DateField) => pieces.find(({ part }) => part.dateField === field);
  const isFree = (field: DateField) => pieceOf(field)?.isPreserved[0] === false;
  const date = dateNumber(
    Object.fromEntries(
      pieces.map((piece) => [String(piece.part.dateField), Number(readNumber(piece))]),
    ),
  );
  const own = fieldsOf(date);

  const [isMonthFree, isDayFree] = [isFree('month'), isFree('day')];
  const leapDays = DAYS.filter(
    (it) =>
      (isMonthFree || Math.floor(it / 100) === own.month) && (isDayFree || it % 100 === own.day),
  );
  const commonDays = leapDays.filter((it) => it !== LEAP_DAY);

  // Two digits may stand for 2000, but the calendar has no year 0000.
  const width = pieceOf('year')?.codes.length ?? 0;
  const [lowest, highest] = isFree('year')
    ? [width < 4 ? 0 : 1, 10 ** width - 1]
    : [own.year, own.year];
  const [first, last] = [Math.max(lowest, yearOf(after)), Math.min(highest, yearOf(before))];

  function daysIn(year: number): number[] {
    const days = isLeap(year) ? leapDays : commonDays;
    if (year > first && year < last) return days;
    return days.filter((it) => year * 10_000 + it > after && year * 10_000 + it < before);
  }

  const leapDay = leapDays.length - commonDays.length;
  const daysUpTo = (year: number) => year * commonDays.length + leapYearsUpTo(year) * leapDay;
  const inFirstYear = daysIn(first).length;
  const countBefore = (year: number) =>
    year === first ? 0 : inFirstYear + daysUpTo(year - 1) - daysUpTo(first);

  const at = own.year < first || own.year > last ? -1 : daysIn(own.year).indexOf(date % 10_000);
  if (at < 0) throw new ValueError('Is no real date within the bounds of the format.');
  const index = countBefore(own.year) + at;
  const size = countBefore(last) + daysIn(last).length;

  function write(wanted: bigint): void {
    let [year, latest] = [first, last];
    while (year < latest) {
      const middle = Math.ceil((year + latest) / 2);
      if (countBefore(middle) <= wanted) year = middle;
      else latest = middle - 1;
    }
    const rest = Number(wanted) - countBefore(year);
    const fields = fieldsOf(year * 10_000 + (daysIn(year)[rest] ?? 0));
    for (const piece of pieces)
      if (piece.part.dateField) writeNumber(piece, fields[piece.part.dateField]);
  }

  return { size: BigInt(size), index: BigInt(index), radix: 10, write };
}
