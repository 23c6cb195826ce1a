import { sql } from 'kysely';
import { VaultError } from '../errors/vault-error.js';
import { Postponed } from '../patiently.js';
import type { Transaction } from './database.js';
import { lostRace } from './postgres/failure.js';
import { TooManyLocks } from './postgres/locks.js';
import { isStaleSeal } from './seal-guard.js';

/** These are about the whole write, which must fail or run again. */
const endsTheWrite = (error: unknown) =>
  error instanceof Postponed ||
  error instanceof TooManyLocks ||
  lostRace(error) ||
  isStaleSeal(error) ||
  (error instanceof VaultError && error.code === 'unavailable');

/** Runs a part of a write that may fail alone. It is then undone, and `recover` gives the result. */
export async function apart<Result>(
  tx: Transaction,
  work: () => Promise<Result>,
  recover: (error: unknown) => Result,
): Promise<Result> {
  await sql`savepoint apart`.execute(tx);
  const result = await work().catch(async (error: unknown) => {
    if (endsTheWrite(error)) throw error;
    await sql`rollback to savepoint apart`.execute(tx);
    return recover(error);
  });
  await sql`release savepoint apart`.execute(tx);
  return result;
}
