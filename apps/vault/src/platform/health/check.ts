import type { Reader } from '../database/database.js';

/** Resolves if the database answers a query. */
export async function checkDatabase(db: Reader): Promise<void> {
  await db.selectFrom('vault_keys').select('version').limit(1).executeTakeFirstOrThrow();
}
