import { SetupError } from '../../../platform/index.js';

/** One thing that is wrong with a file. */
export interface Problem {
  line: number;
  message: string;
}

/** Why a cell cannot be read. It is returned and not thrown, as a file may have a million. */
export class BadCell {
  constructor(readonly reason: string) {}
}

const MAX_LISTED = 20;
const MAX_QUOTED_LENGTH = 40;

/** A cell as a message shows it: short, with no control characters, and never a card number. */
export function quoted(cell: string): string {
  if (cell.replace(/\P{Nd}/gu, '').length >= 12) return '(12 or more digits)';
  const shown = cell.length > MAX_QUOTED_LENGTH ? `${cell.slice(0, MAX_QUOTED_LENGTH)}…` : cell;
  return `"${shown.replace(/\p{C}/gu, '?')}"`;
}

/** The error that lists the first of `problems`. */
export function refusalOf(problems: readonly Problem[]): SetupError {
  const lines = [...problems]
    .sort((a, b) => a.line - b.line)
    .slice(0, MAX_LISTED)
    .map(({ line, message }) => `  line ${line}: ${message}`);
  const { length } = problems;
  if (length > MAX_LISTED) lines.push(`  and ${length - MAX_LISTED} more`);
  const count = length === 1 ? 'a problem' : `${length} problems`;
  return new SetupError([`The file has ${count}, so nothing was imported.`, ...lines].join('\n'));
}
