import { createHash } from 'node:crypto';
import { sql } from 'kysely';
import type { Transaction } from '../database.js';

/**
 * Names share this many locks. The server's lock table holds a few thousand, which a lock for each
 * token of several large batches would overflow. Names that share one only wait for each other.
 */
const STRIPES = 2048;
const MIGRATION_LOCK = -1;

const stripeOf = (name: string) =>
  createHash('sha256').update(name).digest().readUInt16BE() % STRIPES;

/** Advisory locks span the database, so the first key keeps each schema's apart. */
async function acquire(tx: Transaction, keys: readonly number[]): Promise<void> {
  await sql`
    select pg_advisory_xact_lock(hashtext(current_schema()), key)
    from unnest(${keys}::integer[]) as key`.execute(tx);
}

/** Takes the locks of `names` in ascending order, so that two such calls cannot deadlock. */
export async function lock(tx: Transaction, ...names: string[]): Promise<void> {
  const stripes = [...new Set(names.map(stripeOf))].sort((a, b) => a - b);
  if (stripes.length > 0) await acquire(tx, stripes);
}

/** Makes vaults that start together migrate one after another. */
export function lockSchema(tx: Transaction): Promise<void> {
  return acquire(tx, [MIGRATION_LOCK]);
}
