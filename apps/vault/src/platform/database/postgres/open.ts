import { sql } from 'kysely';
import { SetupError } from '../../errors/setup-error.js';
import type { Database, Transaction } from '../database.js';
import { createKeyWatch } from '../key-watch.js';
import { migrate } from '../migrate.js';
import type { Dialer } from './connect/dialer.js';
import { explainOpenFailure } from './explain.js';
import { locate } from './locate.js';
import { lock, lockSchema } from './locks.js';
import { createPool, type PoolOptions } from './pool.js';
import { createWrites } from './write.js';

const POOL_DEFAULTS: PoolOptions = {
  size: 10,
  connectTimeoutMs: 5_000,
  statementTimeoutMs: 10_000,
};

async function requireUtf8(tx: Transaction): Promise<void> {
  const { rows } = await sql<{ server_encoding: string }>`show server_encoding`.execute(tx);
  if (rows[0]?.server_encoding === 'UTF8') return;
  throw new SetupError(
    "The database of DATABASE_URL cannot hold all of Unicode. Create it with ENCODING 'UTF8'.",
  );
}

async function prepareSchema(dialer: Dialer, options: PoolOptions): Promise<void> {
  // A migration takes as long as its tables need, and so does the wait for another vault's.
  const pool = createPool(dialer, { ...options, size: 1, statementTimeoutMs: 0 });
  try {
    await pool.transaction().execute(async (tx) => {
      await requireUtf8(tx);
      await lockSchema(tx);
      await migrate(tx, 'postgres');
    });
  } catch (error) {
    if (error instanceof SetupError) throw error;
    throw new SetupError(`Cannot open the database of DATABASE_URL: ${explainOpenFailure(error)}.`);
  } finally {
    await pool.destroy();
  }
}

/** Opens the PostgreSQL database at `url`, migrating it as needed. */
export async function openPostgres(
  url: string,
  overrides: Partial<PoolOptions> = {},
): Promise<Database> {
  const options = { ...POOL_DEFAULTS, ...overrides };
  const { dialer, warnings } = await locate(url, options.connectTimeoutMs);
  await prepareSchema(dialer, options);

  const keys = createKeyWatch();
  // Two pools, so that writes that wait for a lock never keep a read from its connection.
  const reader = createPool(dialer, options, keys);
  const writer = createPool(dialer, options, keys);
  const writes = createWrites(writer);

  return {
    engine: 'postgres',
    warnings,
    reader,
    write: keys.retrying(writes.write, reader),
    lock,
    followKeys: keys.follow,
    async scrub() {
      // Autovacuum tends the rest. Truncating would lock out the writes of new cards.
      await sql`vacuum (skip_locked, truncate false) security_codes, crypto_keys, vault_keys, approval_requests`.execute(
        writer,
      );
    },
    async close() {
      await writes.idle();
      await Promise.all([reader.destroy(), writer.destroy()]);
    },
  };
}
