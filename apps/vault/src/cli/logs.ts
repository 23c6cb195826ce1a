import { pipeline } from 'node:stream/promises';
import type { Command } from 'commander';
import { logPeriodSchema, OPERATOR } from '../access/index.js';
import { codeOf, parseInput, SetupError } from '../platform/index.js';
import { runAsOperator } from './operator.js';

async function* asLines(pages: AsyncIterable<object[]>): AsyncIterable<string> {
  for await (const page of pages) yield page.map((entry) => `${JSON.stringify(entry)}\n`).join('');
}

function explainWriteError(error: unknown): void {
  // A reader such as `head` has seen enough.
  if (codeOf(error) === 'EPIPE') return;
  if (!(error instanceof Error && 'syscall' in error)) throw error;
  throw new SetupError(`The export is not whole: writing it failed (${String(codeOf(error))}).`);
}

/** Adds the subcommands of `cloister logs`. */
export function addLogCommands(parent: Command): void {
  parent
    .command('export')
    .description('print the audit log as JSON lines, oldest first')
    .option('--start-date <time>', 'only entries from this date or time on')
    .option('--end-date <time>', 'only entries before this date or time')
    .action(({ startDate, endDate }: { startDate?: string; endDate?: string }) => {
      const period = parseInput(logPeriodSchema, { start_date: startDate, end_date: endDate });
      return runAsOperator(({ access }) => {
        const lines = asLines(access.logs.export(OPERATOR, period));
        return pipeline(lines, process.stdout, { end: false }).catch(explainWriteError);
      });
    });
}
