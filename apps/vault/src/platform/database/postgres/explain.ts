import pg from 'pg';
import { codeOf } from '../../errors/setup-error.js';
import { VaultError } from '../../errors/vault-error.js';
import { ConnectFailure } from './connect/connect-failure.js';
import { isTlsDeclined, isUnreachable } from './connect/negotiate.js';
import { Refusal } from './connect/refusal.js';
import { UrlError } from './url/keywords.js';

const WRONG_LOGIN = 'the server refused the user or the password';
const BAD_OPTIONS = 'the server refused a setting in options';
const NO_ROUTE = 'the network has no route to that address';
const HUNG_UP = 'the server closed the connection; check that the port is that of PostgreSQL';
const UNKNOWN_HOST = 'the host name does not resolve';
const UNTRUSTED = "the server's certificate is not trusted; name its authority with sslrootcert";
const NO_LIST = "sslcrl has no current list from the authority of the server's certificate";

/** By the codes of PostgreSQL's manual (appendix A), of the system and of OpenSSL. */
const CAUSES: Partial<Record<string, string>> = {
  '22023': BAD_OPTIONS,
  '25006': 'the server is read-only; with a list of hosts, set target_session_attrs=read-write',
  '28000': WRONG_LOGIN,
  '28P01': WRONG_LOGIN,
  '3D000': 'the database does not exist; create it first',
  '3F000': 'no schema on the search_path exists; create it first',
  '42501': 'the user lacks a privilege; make it the owner of the database',
  '42P07': 'another program has tables of the same names there; use a database or schema apart',
  '53300': 'the server has no connection to spare',
  '57P03': 'the server is starting or stopping, or is a standby that takes no queries',
  EACCES: 'this process may not open its socket',
  ECONNREFUSED: 'no server is listening at that address',
  ECONNRESET: HUNG_UP,
  EHOSTUNREACH: NO_ROUTE,
  ENETUNREACH: NO_ROUTE,
  EADDRNOTAVAIL: NO_ROUTE,
  ETIMEDOUT: 'that address does not answer',
  ENOENT: 'its socket does not exist',
  ENOTFOUND: UNKNOWN_HOST,
  EAI_AGAIN: UNKNOWN_HOST,
  ERR_TLS_CERT_ALTNAME_INVALID: "the server's certificate is for another host",
  CERT_HAS_EXPIRED: "the server's certificate has expired",
  CERT_NOT_YET_VALID: "the server's certificate is not valid yet",
  CERT_REVOKED: "the server's certificate is revoked",
  CRL_HAS_EXPIRED: NO_LIST,
  UNABLE_TO_GET_CRL: NO_LIST,
  CERT_SIGNATURE_FAILURE: UNTRUSTED,
  DEPTH_ZERO_SELF_SIGNED_CERT: UNTRUSTED,
  SELF_SIGNED_CERT_IN_CHAIN: UNTRUSTED,
  UNABLE_TO_GET_ISSUER_CERT: UNTRUSTED,
  UNABLE_TO_GET_ISSUER_CERT_LOCALLY: UNTRUSTED,
  UNABLE_TO_VERIFY_LEAF_SIGNATURE: UNTRUSTED,
};

/** Causes that share their code with others. */
function findFinerCause(error: unknown, code: string): string | undefined {
  if (/ALERT_.*(CERTIFICATE|UNKNOWN_CA)/.test(code)) {
    return 'the server refused the client certificate';
  }
  if (/^(ERR_SSL_|EPROTO$)/.test(code)) return 'the TLS handshake failed';
  if (!(error instanceof pg.DatabaseError)) return undefined;
  // An unknown setting or a stray word ends the session, which no statement's error does.
  if (/^(42704|42601)$/.test(code) && error.severity === 'FATAL') return BAD_OPTIONS;
  if (code !== '28000') return undefined;
  if (error.message.includes('pg_hba.conf')) {
    return "the server's pg_hba.conf does not admit this user from here with this sslmode";
  }
  return /client certificate|^certificate auth/.test(error.message)
    ? 'the server wants a client certificate for this user; set sslcert and sslkey'
    : undefined;
}

function explainOne(error: unknown): string {
  if (error instanceof UrlError || error instanceof Refusal) return error.message;
  if (isTlsDeclined(error)) return 'the server does not offer TLS';
  const code = codeOf(error);
  if (code === undefined)
    return "the server did not answer as PostgreSQL does; check the port and the server's log";
  return `${findFinerCause(error, code) ?? CAUSES[code] ?? "see the server's log"} (${code})`;
}

/** Why a database could not be opened, in words that repeat no part of its URL. */
export function explainOpenFailure(failure: unknown): string {
  const error = failure instanceof VaultError ? failure.cause : failure;
  if (!(error instanceof ConnectFailure)) return explainOne(error);
  // An address that is not there says little of a host whose other address answered.
  const telling = error.misses.filter(
    ({ place, error: own }) =>
      !isUnreachable(own) ||
      error.misses.every((other) => other.place !== place || isUnreachable(other.error)),
  );
  const causes = telling.map(
    ({ place, error }) => (place ? `host ${place}: ` : '') + explainOne(error),
  );
  return [...new Set(causes)].join('; ');
}

export const wasNeverReached = (error: unknown): boolean =>
  error instanceof ConnectFailure && error.misses.every((miss) => isUnreachable(miss.error));
