import pg from 'pg';
import { codeOf } from '../../errors/setup-error.js';
import { VaultError } from '../../errors/vault-error.js';

// The codes are those of PostgreSQL's manual, appendix A.

/** Lost connections, exhausted resources, shutdowns and timeouts, I/O errors, and a standby. */
const SERVER_FAILURE = /^(08|53|57|58|25006|25P03|55P03)/;
const LOST_RACE = /^(40001|40P01)$/;

/** Whether the server undid a transaction for the sake of another, so that it may be run again. */
export function lostRace(error: unknown): boolean {
  return error instanceof pg.DatabaseError && LOST_RACE.test(error.code ?? '');
}

/** Whether the server or the way to it failed, as opposed to the query. */
export function isOutage(error: unknown): boolean {
  return !(error instanceof pg.DatabaseError) || SERVER_FAILURE.test(error.code ?? '');
}

/** Keeps only the code of `error` in its message, as the rest may quote a row or the URL. */
export function unavailable(error: unknown): VaultError {
  const code = codeOf(error) ?? 'no answer';
  const failure = new VaultError('unavailable', `The vault's storage is unavailable (${code}).`);
  return Object.assign(failure, { cause: error });
}
