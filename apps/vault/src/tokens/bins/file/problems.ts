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

function listOf(problems: readonly Problem[]): string {
  const lines = [...problems]
    .sort((a, b) => a.line - b.line)
    .slice(0, MAX_LISTED)
    .map(({ line, message }) => `  line ${line}: ${message}`);
  if (problems.length > MAX_LISTED) lines.push(`  and ${problems.length - MAX_LISTED} more`);
  return lines.join('\n');
}

/** The error that lists the first of `problems`. */
export function refusalOf(problems: readonly Problem[]): SetupError {
  const count = problems.length === 1 ? 'a problem' : `${problems.length} problems`;
  return new SetupError(`The file has ${count}, so nothing was imported.\n${listOf(problems)}`);
}

export function skippedRowsNote(problems: readonly Problem[]): string {
  const { size } = new Set(problems.map(({ line }) => line));
  const count = `${size.toLocaleString('en')} bad row${size === 1 ? '' : 's'}`;
  return `Skipped ${count}:\n${listOf(problems)}`;
}

export function unknownNetworksNote(names: ReadonlySet<string>): string {
  const listed = [...names].slice(0, MAX_LISTED).map(quoted);
  if (names.size > MAX_LISTED) listed.push(`and ${names.size - MAX_LISTED} more`);
  return `Read their rows without these unknown networks: ${listed.join(', ')}. To keep one, add its id with --network.`;
}
