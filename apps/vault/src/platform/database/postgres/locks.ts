import { createHash } from 'node:crypto';
import { sql } from 'kysely';
import type { Transaction } from '../database.js';

// A write locks names one by one while it shares the gate, or all at once by holding the gate alone.
// Advisory locks span the database, so each key includes the schema.
const GATE = sql`hashtext(current_schema()), 1`;
const MIGRATIONS = sql`hashtext(current_schema()), 2`;

/** The server's lock table has room for 64 a connection, and a few large batches would fill it. */
const MAX_NAMES = 48;

const held = new WeakMap<Transaction, ReadonlySet<string> | 'all'>();

/** Ends a write that must start again with `lockAll`. */
export class TooManyLocks extends Error {}

/** A name may hold any character, and is kept out of the server's log. */
const digest = (name: string) => createHash('sha256').update(name).digest('base64');

/** Takes the locks of `names` in one order, so that two such calls cannot deadlock. */
export async function lock(tx: Transaction, ...names: string[]): Promise<void> {
  const before = held.get(tx) ?? new Set();
  if (before === 'all') return;
  const after = new Set([...before, ...names]);
  if (after.size === before.size) return;
  if (after.size > MAX_NAMES) throw new TooManyLocks();

  await sql`
    select pg_advisory_xact_lock_shared(${GATE})
    union all
    select pg_advisory_xact_lock(hashtextextended(current_schema() || name, 0))
    from unnest(${names.map(digest).sort()}::text[]) as name`.execute(tx);
  held.set(tx, after);
}

/** Holds every name. It comes first in a transaction, which then waits for no name again. */
export async function lockAll(tx: Transaction): Promise<void> {
  await sql`select pg_advisory_xact_lock(${GATE})`.execute(tx);
  held.set(tx, 'all');
}

/** Makes vaults that start together migrate one after another. */
export async function lockSchema(tx: Transaction): Promise<void> {
  await sql`select pg_advisory_xact_lock(${MIGRATIONS})`.execute(tx);
}
