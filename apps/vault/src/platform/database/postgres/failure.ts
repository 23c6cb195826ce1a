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

const WRONG_LOGIN = 'the server refused the user or the password';
const NOT_RUNNING = 'no server is listening at that address';
const UNKNOWN_HOST = 'the host name does not resolve';
const UNTRUSTED = "the server's certificate is not trusted; name its authority with sslrootcert";

const CAUSES: Partial<Record<string, string>> = {
  '25006': 'the server is read-only',
  '28000': WRONG_LOGIN,
  '28P01': WRONG_LOGIN,
  '3D000': 'the database does not exist; create it first',
  '3F000': 'no schema on the search_path exists; create it first',
  '42501': 'the user lacks a privilege; make it the owner of the database',
  '42P07': 'another program has tables of the same names there; use a database or schema apart',
  '53300': 'the server has no connection to spare',
  '57P03': 'the server is starting or stopping',
  ECONNREFUSED: NOT_RUNNING,
  ENOENT: 'its socket or certificate file does not exist',
  ENOTFOUND: UNKNOWN_HOST,
  EAI_AGAIN: UNKNOWN_HOST,
  ERR_INVALID_URL: 'it is not a valid URL; percent-encode the password',
  ERR_TLS_CERT_ALTNAME_INVALID: "the server's certificate is for another host",
  DEPTH_ZERO_SELF_SIGNED_CERT: UNTRUSTED,
  SELF_SIGNED_CERT_IN_CHAIN: UNTRUSTED,
  UNABLE_TO_VERIFY_LEAF_SIGNATURE: UNTRUSTED,
};

/** Why a database could not be opened, in words that repeat no part of its URL. */
export function explainOpenFailure(error: unknown): string {
  const code = codeOf(error instanceof VaultError ? error.cause : error);
  if (code === undefined) {
    return 'no connection came about; check the address, the password and sslmode';
  }
  return `${CAUSES[code] ?? "see the server's log"} (${code})`;
}
