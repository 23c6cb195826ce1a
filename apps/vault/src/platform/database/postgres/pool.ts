import { setMaxListeners } from 'node:events';
import { Kysely, PostgresDialect, type PostgresPoolClient } from 'kysely';
import pg from 'pg';
import { Pool } from 'tarn';
import { SELECT_KEYS, type KeyWatch } from '../key-watch.js';
import type { Tables, VaultKeyRow } from '../tables.js';
import { FOREVER_MS } from './connect/deadline.js';
import type { Dialer } from './connect/dialer.js';
import { isOutage, unavailable } from './failure.js';

export interface PoolOptions {
  size: number;
  /** The wait for each host if the URL sets none, and the least for a turn at the pool. */
  connectTimeoutMs: number;
  /** The longest that a statement may take, or 0 for no limit. */
  statementTimeoutMs: number;
}

const IDLE_MS = 10_000;

/** Every bigint here is a time in milliseconds or a count, which a number holds exactly. */
const types = new pg.TypeOverrides();
types.setTypeParser(pg.types.builtins.INT8, Number);

/** Overrides the server's defaults where the vault's promises depend on them. */
const sessionSetup = ({ statementTimeoutMs }: PoolOptions) => `
  set statement_timeout = ${statementTimeoutMs};
  -- A vault that hangs or is cut off must not keep its locks from the others.
  set idle_in_transaction_session_timeout = ${statementTimeoutMs * 3};
  -- A query that follows a lock must see what the lock's last holder committed.
  set default_transaction_isolation = 'read committed';
  -- Statements here are short. On a wrong estimate, either of these costs far more than they do.
  set jit = off;
  set max_parallel_workers_per_gather = 0;
  -- Every other level waits for the disk, and some for a standby as well.
  select set_config('synchronous_commit', 'on', false)
    where current_setting('synchronous_commit') = 'off'`;

/** Reports an outage as `unavailable`, and keeps the connection that met it out of the pool. */
function guard(
  client: pg.Client,
  release: (isLost: boolean) => void,
  keys?: KeyWatch,
): PostgresPoolClient {
  let outage: Error | undefined;

  async function query(text: string, parameters: unknown[]) {
    // A rollback would only wait out another deadline. Closing the connection does the same job.
    if (outage) throw outage;
    try {
      const result = await client.query(text, parameters);
      if (keys?.isBehind(result.rows))
        keys.load((await client.query<VaultKeyRow>(SELECT_KEYS)).rows);
      return result;
    } catch (error) {
      if (!isOutage(error)) throw error;
      outage = unavailable(error);
      throw outage;
    }
  }

  return {
    // Kysely's other signature is for cursors, which the vault does not use.
    query: query as unknown as PostgresPoolClient['query'],
    release: (discard = false) => release(outage !== undefined || discard),
  };
}

/**
 * A pool of connections, each made when it is first needed and replaced when lost. The driver's own
 * pool knows one host only.
 */
export function createPool(dialer: Dialer, options: PoolOptions, keys?: KeyWatch): Kysely<Tables> {
  // The second is for a server that is past enforcing its own limit.
  const config = { types, query_timeout: options.statementTimeoutMs * 1.5 };
  const closing = new AbortController();
  setMaxListeners(options.size, closing.signal);
  const lost = new WeakSet<pg.Client>();

  function discard(client: pg.Client): void {
    lost.add(client);
    void client.end();
  }

  async function create(): Promise<pg.Client> {
    const client = await dialer.dial(config, closing.signal);
    client.on('error', () => discard(client));
    await client.query(sessionSetup(options)).catch((error: unknown) => {
      discard(client);
      throw error;
    });
    return client;
  }

  const pool = new Pool<pg.Client>({
    create,
    validate: (client) => !lost.has(client),
    destroy: (client) => client.end(),
    min: 0,
    max: options.size,
    idleTimeoutMillis: IDLE_MS,
    acquireTimeoutMillis: Math.max(options.connectTimeoutMs, dialer.patienceMs),
    // The dialer keeps its own deadlines.
    createTimeoutMillis: FOREVER_MS,
    // Each request that waits during an outage fails as soon as its own try has.
    propagateCreateError: true,
    createRetryIntervalMillis: 1,
  });

  async function connect(): Promise<PostgresPoolClient> {
    const client = await pool.acquire().promise.catch((error: unknown) => {
      throw unavailable(error);
    });
    function release(isLost: boolean): void {
      if (isLost) discard(client);
      pool.release(client);
    }
    return guard(client, release, keys);
  }

  async function end(): Promise<void> {
    closing.abort();
    await pool.destroy();
  }

  return new Kysely({ dialect: new PostgresDialect({ pool: { connect, end } }) });
}
