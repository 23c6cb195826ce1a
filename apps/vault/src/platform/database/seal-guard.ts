// Triggers let a row enter no data key but the newest. So the rows of an older key can only become
// fewer, whatever a slow vault still has in memory, and a key with none is safe to destroy.

import { sql, type RawBuilder } from 'kysely';
import type { Engine, Transaction } from './database.js';
import { findSealedTables, rowsOf } from './sealed-tables.js';

const REFUSAL = 'key_version is not that of the newest data key';

const IS_STALE = sql`
  new.key_version <> (select max(version) from vault_keys where purpose = 'data')`;

/** A row may stay under its key, which counts it already. */
const EVENTS = {
  insert: { event: sql`insert`, applies: sql`true` },
  update: {
    event: sql`update of key_version`,
    applies: sql`old.key_version is null or new.key_version <> old.key_version`,
  },
};

/** Shared by the writes that seal. `postgres/locks.ts` has the locks 1 and 2. */
const SEALING = sql`hashtext(current_schema()), 3`;

interface Dialect {
  listTriggers: RawBuilder<{ name: string }>;
  prepare?: RawBuilder<unknown>;
  action: RawBuilder<unknown>;
}

const DIALECTS: Record<Engine, Dialect> = {
  sqlite: {
    listTriggers: sql`select name from sqlite_schema where type = 'trigger'`,
    action: sql`begin select raise(abort, ${sql.lit(REFUSAL)}) where ${IS_STALE}; end`,
  },
  postgres: {
    listTriggers: sql`
      select tgname as name from pg_trigger
      join pg_class t on t.oid = tgrelid
      join pg_namespace n on n.oid = t.relnamespace and n.nspname = current_schema()`,
    // Each statement of the function has a snapshot of its own, so the check sees a rotation that
    // the lock waited for.
    prepare: sql`
      create or replace function require_newest_key() returns trigger language plpgsql as $$
      begin
        perform pg_advisory_xact_lock_shared(${SEALING});
        if ${IS_STALE} then raise exception ${sql.lit(REFUSAL)}; end if;
        return new;
      end $$`,
    action: sql`execute function require_newest_key()`,
  },
};

/** Gives the triggers to each sealed table that lacks them. */
export async function guardSealedTables(tx: Transaction, engine: Engine): Promise<void> {
  const { listTriggers, prepare, action } = DIALECTS[engine];
  const existing = new Set((await rowsOf(tx, listTriggers)).map(({ name }) => name));
  const missing = (await findSealedTables(tx, engine))
    .flatMap(({ name: table }) =>
      Object.entries(EVENTS).map(([kind, it]) => ({ ...it, table, name: `${table}_seal_${kind}` })),
    )
    .filter(({ name }) => !existing.has(name));

  if (missing.length > 0) await prepare?.execute(tx);
  for (const { name, table, event, applies } of missing) {
    await sql`create trigger ${sql.id(name)} before ${event} on ${sql.id(table)}
      for each row when (${applies}) ${action}`.execute(tx);
  }
}

/** Waits for the writes that the triggers have let through, and holds up others until `tx` ends. */
export async function pauseSealing(tx: Transaction, engine: Engine): Promise<void> {
  // SQLite runs one write at a time.
  if (engine === 'postgres') await sql`select pg_advisory_xact_lock(${SEALING})`.execute(tx);
}

/** Whether `error` is the refusal of one of these triggers. */
export const isStaleSeal = (error: unknown): boolean =>
  error instanceof Error && error.message === REFUSAL;
