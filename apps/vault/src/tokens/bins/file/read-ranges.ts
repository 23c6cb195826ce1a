import { SetupError } from '../../../platform/index.js';
import { spanOf, type BinRange, type Span } from '../range.js';
import { readBound, splitRange } from './bounds.js';
import type { Column } from './columns.js';
import { decode } from './decode.js';
import { loadFactsReader, type ReadCell } from './facts.js';
import { nest, type Row } from './nest.js';
import { BadCell, quoted, refusalOf, type Problem } from './problems.js';
import { findSheet, readRows, type Sheet } from './sheet.js';

export interface FileOptions {
  /** For a file that is neither Unicode nor Windows-1252. */
  encoding?: string;
  /** The ids of networks to accept beside the known ones. */
  networks?: readonly string[];
}

/** A file's ranges, and what the operator should know of how it was read. */
export interface RangeFile {
  ranges: BinRange[];
  encoding: string;
  ignoredColumns: string[];
}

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
function openRow({ headers, columns }: Sheet, cells: string[], report: (message: string) => void) {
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

/** Reads an operator's CSV file whole, or throws an error that names each bad row by its line. */
export async function readRanges(bytes: Buffer, options: FileOptions = {}): Promise<RangeFile> {
  const readFacts = await loadFactsReader(options.networks ?? []);
  const { text, encoding } = decode(bytes, options.encoding);
  const sheet = findSheet(text);

  const rows: Row[] = [];
  const badCells: Problem[] = [];
  const badRows = readRows(sheet, (cells, line) => {
    const { read, readSpan } = openRow(sheet, cells, (message) => badCells.push({ line, message }));
    const span = readSpan();
    const facts = readFacts(read);
    if (span) rows.push({ low: span.low, high: span.high, facts, line });
  });
  const { ranges, problems: clashes } = nest(rows);

  const problems = [...badRows, ...badCells, ...clashes];
  if (problems.length > 0) throw refusalOf(problems);
  if (ranges.length === 0) {
    throw new SetupError('The file has no ranges. To remove them all, run "cloister bins clear".');
  }
  const used = Object.values(sheet.columns);
  const ignoredColumns = sheet.headers.filter((header, place) => header && !used.includes(place));
  return { ranges, encoding, ignoredColumns };
}
