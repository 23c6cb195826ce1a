import type { Clock, Reader, Transaction } from '../../platform/index.js';

/** Notes that a key gave a token its id. The note goes with the token's row. */
export async function linkToken(tx: Transaction, kid: string, seq: string): Promise<void> {
  await tx.insertInto('token_id_keys').values({ kid, seq }).execute();
}

/** Tells whether a token that has not expired has its id from a key. */
export function protectsTokens(now: Clock): (db: Reader, kid: string) => Promise<boolean> {
  return async (db, kid) => {
    const row = await db
      .selectFrom('token_id_keys')
      .innerJoin('tokens', 'tokens.seq', 'token_id_keys.seq')
      .select('kid')
      .where('kid', '=', kid)
      .where((is) => is.or([is('expires_at', 'is', null), is('expires_at', '>', now())]))
      .limit(1)
      .executeTakeFirst();
    return row !== undefined;
  };
}
