import { pino, type Logger } from 'pino';
import { createLogger, type LoggedError } from '../platform/index.js';

type Entry = { level: number; msg: string; err?: LoggedError } & (
  { route: string; status: number; duration_ms: number } | { route?: undefined }
);

function print(line: string): void {
  const entry = JSON.parse(line) as Entry;
  if (entry.route !== undefined) {
    console.log(`  ${entry.route} ${entry.status} ${entry.duration_ms} ms`);
  } else if (pino.levels.labels[entry.level] !== 'info') {
    const { type, code, message, stack } = entry.err ?? {};
    console.error([`  ${entry.msg}`, type, code, message].filter(Boolean).join(': '));
    if (stack) console.error(stack);
  }
}

/** A logger for a terminal: a line for each API request, and whatever goes wrong. */
export function createDevLogger(): Logger {
  return createLogger('info', { write: print });
}
