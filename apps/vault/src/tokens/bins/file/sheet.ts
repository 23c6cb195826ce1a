import Papa from 'papaparse';
import { SetupError } from '../../../platform/index.js';
import { findColumns, type Columns } from './columns.js';
import { nameKey } from './name-key.js';
import { quoted, refusalOf, type Problem } from './problems.js';

/** A file's table, from its header down. */
export interface Sheet {
  headers: string[];
  columns: Columns;
  delimiter: string;
  headerLine: number;
  /** The text below the header. */
  body: string;
}

const DELIMITERS = [',', ';', '\t', '|'];
const MAX_LINES_TO_HEADER = 50;

const NEEDS_TIDYING = /[^ -~]|^ | $| {2}/;

/** Without invisible characters, and with each run of spaces as one. */
function tidy(cell: string): string {
  if (!NEEDS_TIDYING.test(cell)) return cell;
  return cell
    .replace(/[\u200B\u200E\u200F\u2060\uFEFF\u00AD]/g, '')
    .replace(/\s+/g, ' ')
    .trim()
    .normalize();
}

/** The parser sees a quote only at the very start of a cell, and people type a space first. */
function closeUpQuotes(text: string, delimiter: string): string {
  return text.replace(/(?<![ \u00A0])[ \u00A0]+(?="(?!"[^,;|\t\n]))/g, (spaces, at: number) =>
    [delimiter, '\n', undefined].includes(text[at - 1]) ? '' : spaces,
  );
}

function cellsOf(line: string, delimiter: string): string[] {
  const { data } = Papa.parse<string[]>(closeUpQuotes(line, delimiter), { delimiter });
  return data[0]?.map(tidy) ?? [];
}

function requireDistinctHeaders({ headers, columns, headerLine }: Sheet): void {
  const keys = headers.map(nameKey);
  const twice = headers.find((header, place) => {
    return Object.values(columns).includes(place) && keys.lastIndexOf(nameKey(header)) > place;
  });
  if (twice === undefined) return;
  throw refusalOf([{ line: headerLine, message: `Two columns are named ${quoted(twice)}.` }]);
}

/** Finds the header, below any titles, and with it the separator. */
export function findSheet(text: string): Sheet {
  const lines = text.split('\n', MAX_LINES_TO_HEADER);
  const declared = /^"?sep=(.)/i.exec(text)?.[1];
  let offset = 0;
  for (const [index, line] of lines.entries()) {
    offset += line.length + 1;
    for (const delimiter of declared ? [declared, ...DELIMITERS] : DELIMITERS) {
      const headers = cellsOf(line, delimiter);
      const columns = findColumns(headers);
      if (columns.start === undefined || Object.keys(columns).length < 2) continue;
      const body = text.slice(offset);
      const sheet = { headers, columns, delimiter, headerLine: index + 1, body };
      requireDistinctHeaders(sheet);
      return sheet;
    }
  }
  if (text.trim() === '') throw new SetupError('The file is empty.');
  throw new SetupError(
    `The file has no header in its first ${MAX_LINES_TO_HEADER} lines. It needs one such as: start,end,networks,funding,segment,issuer,country`,
  );
}

/** Calls `visit` with each row that holds data. It gives the rows that are not whole. */
export function readRows(sheet: Sheet, visit: (cells: string[], line: number) => void): Problem[] {
  const { headers, delimiter, headerLine } = sheet;
  const body = closeUpQuotes(sheet.body, delimiter);
  const problems: Problem[] = [];
  let bodyLines: string[] | undefined;

  // A quote that is left open takes in the rows below it.
  const isRowOfItsOwn = (text: string) => text.includes(delimiter) && /\d{6}/.test(text);

  function readRow(data: string[], line: number): void {
    const cells = data.map(tidy);
    const isBlank = cells.every((cell) => cell === '');
    // Files that were joined repeat their header.
    const isHeader = headers.every((header, place) => header === cells[place]);
    if (isBlank || isHeader) return;

    if (cells.some((cell, place) => cell !== '' && place >= headers.length)) {
      const message = 'It has more cells than the header. Quote any cell that holds the separator.';
      problems.push({ line, message });
    } else visit(cells, line);
  }

  function readText(text: string, firstLine: number): void {
    let nextLine = firstLine;

    function step({ data, errors }: Papa.ParseStepResult<string[]>): void {
      const line = nextLine;
      const continued = data
        .filter((cell) => cell.includes('\n'))
        .flatMap((cell) => cell.split('\n').slice(1));
      nextLine += 1 + continued.length;
      if (errors.length === 0 && !continued.some(isRowOfItsOwn)) {
        readRow(data, line);
        return;
      }

      problems.push({ line, message: 'A quoted cell does not end with its quote.' });
      // The rows that it took in may be good, and must not be skipped with it unseen.
      bodyLines ??= body.split('\n');
      for (let below = line + 1; below < nextLine; below++) {
        readText(bodyLines[below - headerLine - 1] ?? '', below);
      }
    }

    Papa.parse(text, { delimiter, newline: '\n', step });
  }

  readText(body, headerLine + 1);
  return problems;
}
