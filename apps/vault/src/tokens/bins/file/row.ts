import { spanOf, type Span } from '../range.js';
import { readBound, splitRange } from './bounds.js';
import type { Column } from './columns.js';
import type { ReadCell } from './facts.js';
import { BadCell, quoted } from './problems.js';
import type { Sheet } from './sheet.js';

/** How exports write an empty cell. "NA" is not one: it is Namibia. */
const BLANK = /^(|-+|#?n\/a|null|none|unknown|\\N)$/i;

const PADDED_ALONE = new BadCell('is padded with zeros, so it needs an end.');

function readStart(cell: string, hasEnd: boolean): string | BadCell {
  const start = readBound(cell, '0');
  if (hasEnd || start instanceof BadCell) return start;
  // Nothing tells the padding from the digits.
  return readBound(cell, '9') instanceof BadCell ? PADDED_ALONE : start;
}

/** The means to read one row, each of which tells `report` what it finds wrong. */
export function openRow(
  { headers, columns }: Sheet,
  cells: string[],
  report: (message: string) => void,
): { read: ReadCell; readSpan: () => Span | undefined } {
  function cellOf(column: Column): string {
    const place = columns[column];
    const cell = place === undefined ? '' : (cells[place] ?? '');
    return BLANK.test(cell) ? '' : cell;
  }

  function check<Value>(column: Column, cell: string, value: Value | BadCell): Value | undefined {
    if (!(value instanceof BadCell)) return value;
    report(`${headers[columns[column] ?? -1] ?? column} ${quoted(cell)} ${value.reason}`);
    return undefined;
  }

  const read: ReadCell = (column, reader) => {
    const cell = cellOf(column);
    return cell === '' ? undefined : check(column, cell, reader(cell));
  };

  function readSpan(): Span | undefined {
    const ownEnd = cellOf('end');
    const [start, end] = ownEnd ? [cellOf('start'), ownEnd] : splitRange(cellOf('start'));
    const first = check('start', start, readStart(start, end !== ''));
    const last = end === '' ? first : check('end', end, readBound(end, '9'));
    if (first === undefined || last === undefined) return undefined;
    const span = spanOf(first, last);
    if (span.low <= span.high) return span;
    report('Its range ends before it starts.');
    return undefined;
  }

  return { read, readSpan };
}
