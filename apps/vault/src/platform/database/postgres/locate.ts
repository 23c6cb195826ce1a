import { isDeepStrictEqual } from 'node:util';
import { SetupError } from '../../errors/setup-error.js';
import { createDialer, type Dialer } from './connect/dialer.js';
import { explainOpenFailure, wasNeverReached } from './explain.js';
import { UrlError } from './url/keywords.js';
import { readAsBefore, readAsLibpq } from './url/readings.js';
import type { Target } from './url/target.js';
import { warningsOf } from './warnings.js';

/** The way to a URL's database, and what the operator should know of it. */
export interface Located {
  dialer: Dialer;
  warnings: string[];
}

type Outcome = (Located & { holdsVault: boolean }) | { error: unknown };

const PROBE = `select to_regclass(quote_ident(current_schema()) || '.schema_migrations') as name`;

async function probe(reading: Target | UrlError, timeoutMs: number): Promise<Outcome> {
  if (reading instanceof UrlError) return { error: reading };
  try {
    const dialer = createDialer(reading, timeoutMs);
    const config = { query_timeout: dialer.patienceMs };
    const client = await dialer.dial(config, new AbortController().signal);
    const { rows } = await client.query<{ name: unknown }>(PROBE).finally(() => client.end());
    return { dialer, warnings: await warningsOf(reading), holdsVault: Boolean(rows[0]?.name) };
  } catch (error) {
    return { error };
  }
}

function keepUrlError(error: unknown): UrlError {
  if (error instanceof UrlError) return error;
  throw error;
}

/** Without what only says how a target was written. */
function essenceOf(reading: Target | UrlError): unknown {
  if (reading instanceof UrlError) return reading.message;
  const written = { host: 0, port: 0, user: 0, dbname: 0, sslmode: 0 };
  return { ...reading, parameters: { ...reading.parameters, ...written } };
}

function explainBoth(error: unknown, earlier: Outcome | undefined): string {
  const cause = explainOpenFailure(error);
  if (!earlier || !('error' in earlier) || earlier.error instanceof UrlError) return cause;
  const earlierCause = explainOpenFailure(earlier.error);
  if (error instanceof UrlError) return `${earlierCause}. Besides, psql would refuse it: ${cause}`;
  return wasNeverReached(error) && !wasNeverReached(earlier.error) ? earlierCause : cause;
}

/**
 * Finds the database that `url` names to psql. Cloister 0.1.0 read a few URLs differently, and its
 * reading holds where psql's fails, or leads away from a vault's data to a database with none.
 */
export async function locate(url: string, timeoutMs: number): Promise<Located> {
  const reading = await readAsLibpq(url).catch(keepUrlError);
  const current = await probe(reading, timeoutMs);
  if ('dialer' in current && current.holdsVault) return current;

  const before = await readAsBefore(url).catch(keepUrlError);
  const isSame = isDeepStrictEqual(essenceOf(reading), essenceOf(before));
  const earlier = isSame ? undefined : await probe(before, timeoutMs);

  if (earlier && 'dialer' in earlier) {
    // That reading ignores `dbname`, and must not start a vault in a database that nobody meant.
    const mayStartThere = 'error' in current && !/[?&]dbname=/.test(url);
    if (earlier.holdsVault || mayStartThere) {
      const why = 'error' in current ? explainOpenFailure(current.error) : 'it has no vault there';
      const warning = `DATABASE_URL is read as Cloister 0.1.0 read it, because it fails as psql reads it: ${why}.`;
      return { dialer: earlier.dialer, warnings: [warning, ...earlier.warnings] };
    }
  }
  if ('dialer' in current) return current;
  const cause = explainBoth(current.error, earlier);
  throw new SetupError(`Cannot open the database of DATABASE_URL: ${cause}.`);
}
