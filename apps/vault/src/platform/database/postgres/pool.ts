import { Kysely, PostgresDialect, type PostgresPoolClient } from 'kysely';
import pg from 'pg';
import { SELECT_KEYS, type KeyWatch } from '../key-watch.js';
import type { Tables, VaultKeyRow } from '../tables.js';
import { isOutage, unavailable } from './failure.js';

export interface PoolOptions {
  size: number;
  /** The longest wait for a connection, whether a new one or a turn at the pool's. */
  connectTimeoutMs: number;
  /** The longest that a statement may take, or 0 for no limit. */
  statementTimeoutMs: number;
}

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
function guard(client: pg.PoolClient, keys?: KeyWatch): PostgresPoolClient {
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
    release: (discard?: boolean) => client.release(outage ?? discard),
  };
}

/** A pool of connections to `url`, each made when it is first needed and replaced when lost. */
export function createPool(url: string, options: PoolOptions, keys?: KeyWatch): Kysely<Tables> {
  const pool = new pg.Pool({
    connectionString: url,
    fallback_application_name: 'cloister',
    types,
    max: options.size,
    keepAlive: true,
    connectionTimeoutMillis: options.connectTimeoutMs,
    // For a server that is past enforcing its own limit.
    query_timeout: options.statementTimeoutMs * 1.5,
  });
  // Without listeners, a lost connection would end the process. Its next query reports the loss.
  const ignore = () => undefined;
  pool.on('error', ignore).on('connect', (client) => client.on('error', ignore));

  const prepared = new WeakSet<pg.PoolClient>();

  async function connect(): Promise<PostgresPoolClient> {
    let client: pg.PoolClient | undefined;
    try {
      client = await pool.connect();
      if (!prepared.has(client)) await client.query(sessionSetup(options));
      prepared.add(client);
      return guard(client, keys);
    } catch (error) {
      client?.release(true);
      throw unavailable(error);
    }
  }

  return new Kysely({ dialect: new PostgresDialect({ pool: { connect, end: () => pool.end() } }) });
}
