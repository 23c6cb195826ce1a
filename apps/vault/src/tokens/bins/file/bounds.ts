import { toAsciiDigits } from '@cloister/rules';
import { RANGE_DIGITS } from '../range.js';
import { BadCell } from './problems.js';

const MIN_DIGITS = 6;
const MAX_PADDED_DIGITS = 19;

const AS_TEXT = 'Export the original again, with the column formatted as text.';
const LOST_DIGITS = new BadCell(`has lost digits to a spreadsheet's rounding. ${AS_TEXT}`);
const TOO_SHORT = new BadCell(
  `has fewer than ${MIN_DIGITS} digits. A spreadsheet drops leading zeros unless the column is text.`,
);
const TOO_LONG = new BadCell(
  `has more than ${RANGE_DIGITS} digits. Beyond those, a start may have only zeros, and its end only nines.`,
);
const NOT_DIGITS = new BadCell(`is not ${MIN_DIGITS} to ${RANGE_DIGITS} digits.`);

/** The ways in which a spreadsheet is told that a number is text. */
const TEXT_MARKS = /^(?:="(.*)"|'(.*))$/;
const SCIENTIFIC = /^(\d)(?:[.,](\d+))?e\+?(\d+)$/i;
/** Thousands or lakhs, as each locale groups them. */
const THOUSANDS = /^\d{1,3}([.,'’])(?:\d{2,3}\1)*\d{3}(?=$|(?!\1)[.,]0+$)/;
const ZERO_FRACTION = /[.,]0+$/;

function digitsIn(cell: string): string | BadCell {
  if (/^\d+$/.test(cell)) return cell;
  const text = toAsciiDigits(cell).replace(TEXT_MARKS, '$1$2');
  const [, unit, fraction = '', exponent] = SCIENTIFIC.exec(text) ?? [];
  if (unit !== undefined) {
    const places = Number(exponent);
    if (fraction.length < places) return LOST_DIGITS;
    return /[1-9]/.test(fraction.slice(places)) ? NOT_DIGITS : unit + fraction.slice(0, places);
  }
  const digits =
    THOUSANDS.exec(text)?.[0].replace(/\D/g, '') ??
    text.replace(ZERO_FRACTION, '').replace(/(?<=\d)[ -](?=\d)/g, '');
  return /^\d+$/.test(digits) ? digits : NOT_DIGITS;
}

/** The digits of a range's start, or of its end. Schemes pad them to a card's length. */
export function readBound(cell: string, padding: '0' | '9'): string | BadCell {
  const digits = digitsIn(cell);
  if (digits instanceof BadCell) return digits;
  if (digits.length < MIN_DIGITS) return TOO_SHORT;
  if (digits.length <= RANGE_DIGITS) return digits;

  const kept = digits.slice(0, RANGE_DIGITS);
  if (digits.length > MAX_PADDED_DIGITS) return TOO_LONG;
  if (digits === kept.padEnd(digits.length, padding)) return kept;
  // A spreadsheet keeps 15 digits, and writes zeros for the rest.
  return /^\d{11}9{4}0+$/.test(digits) ? LOST_DIGITS : TOO_LONG;
}

/** The start and end of a range that is written in one cell, as in `424242-424249`. */
export function splitRange(cell: string): [start: string, end: string] {
  const [, start = cell, end = ''] = /^(\d{6,}) ?(?:[-–—]|\.\.|to) ?(\d{6,})$/.exec(cell) ?? [];
  return [start, end];
}
