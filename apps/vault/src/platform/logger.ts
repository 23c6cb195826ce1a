import { pino, type DestinationStream, type LevelWithSilent, type Logger } from 'pino';
import { codeOf } from './errors/setup-error.js';
import { VaultError } from './errors/vault-error.js';

/** What is logged of an error. */
export interface LoggedError {
  type: string;
  code?: string;
  message?: string;
  stack?: string;
}

/** Other people's errors quote their input in messages and properties, so those are left out. */
function describeError(error: unknown): LoggedError {
  if (!(error instanceof Error)) return { type: typeof error };
  const outline = { type: error.name, code: codeOf(error) };
  if (error instanceof VaultError) return { ...outline, message: error.message };
  const lines = error.stack?.split('\n').slice(error.message.split('\n').length) ?? [];
  return { ...outline, stack: lines.filter((line) => line.startsWith('    at ')).join('\n') };
}

/** A logger that writes one JSON object a line. */
export function createLogger(level: LevelWithSilent, destination: DestinationStream): Logger {
  return pino({ level, serializers: { err: describeError } }, destination);
}
