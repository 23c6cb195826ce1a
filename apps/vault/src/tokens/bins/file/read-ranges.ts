import { SetupError } from '../../../platform/index.js';
import type { BinRange } from '../range.js';
import { findBrandColumns } from './columns.js';
import { decode } from './decode.js';
import { loadFactsReader, remembering } from './facts.js';
import { nest, type Row } from './nest.js';
import { createNetworkReader } from './networks.js';
import { refusalOf, skippedRowsNote, unknownNetworksNote, type Problem } from './problems.js';
import { openRow } from './row.js';
import { findSheet, readRows } from './sheet.js';

export interface FileOptions {
  /** For a file that is neither Unicode nor Windows-1252. */
  encoding?: string;
  /** The ids of networks to accept beside the known ones. */
  networks?: readonly string[];
  /** Leaves out each row that has a problem, in place of refusing the file. */
  skipBadRows?: boolean;
}

/** A file's ranges, and what the operator should know of how it was read. */
export interface RangeFile {
  ranges: BinRange[];
  encoding: string;
  ignoredColumns: string[];
  /** Which rows and networks were left out. */
  notes: string[];
}

/** Reads an operator's CSV file, or throws an error that names each bad row by its line. */
export async function readRanges(bytes: Buffer, options: FileOptions = {}): Promise<RangeFile> {
  const networks = createNetworkReader(options.networks ?? []);
  const readFacts = await loadFactsReader(networks);
  const { text, encoding } = decode(bytes, options.encoding);
  const sheet = findSheet(text);

  const used = new Set(Object.values(sheet.columns));
  const brandColumns = findBrandColumns(sheet.headers, sheet.columns);
  const readBrand = remembering(networks.mentioned);
  const networksInBrands = (cells: string[]) =>
    brandColumns.flatMap((place) => {
      const found = readBrand(cells[place] ?? '');
      if (found.length > 0) used.add(place);
      return found;
    });

  const rows: Row[] = [];
  const badCells: Problem[] = [];
  const badRows = readRows(sheet, (cells, line) => {
    const { read, readSpan } = openRow(sheet, cells, (message) => badCells.push({ line, message }));
    const span = readSpan();
    const facts = readFacts(read, networksInBrands(cells));
    const isSkipped = options.skipBadRows && badCells.at(-1)?.line === line;
    if (span && !isSkipped) rows.push({ low: span.low, high: span.high, facts, line });
  });
  const { ranges, problems: clashes } = nest(rows);

  const problems = [...badRows, ...badCells, ...clashes];
  const maySkip = options.skipBadRows && ranges.length > 0;
  if (problems.length > 0 && !maySkip) throw refusalOf(problems);
  if (ranges.length === 0) {
    throw new SetupError('The file has no ranges. To remove them all, run "cloister bins clear".');
  }
  const ignoredColumns = sheet.headers.filter((header, place) => header && !used.has(place));
  const notes = [
    ...(problems.length > 0 ? [skippedRowsNote(problems)] : []),
    ...(networks.unknown.size > 0 ? [unknownNetworksNote(networks.unknown)] : []),
  ];
  return { ranges, encoding, ignoredColumns, notes };
}
