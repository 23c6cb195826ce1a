import { HOUR, type Clock, type Database } from '../../platform/index.js';

/** Issuers do join the networks' token services, so no refusal is held for ever. */
const MEMORY = 30 * 24 * HOUR;

/** Remembers the cards that got no usable token, so that payments do not ask again each time. */
export interface RefusedCards {
  isGivenUp(cardHash: string): Promise<boolean>;
  note(cardHash: string, retries: number, forMs?: number): Promise<void>;
}

export function createRefusedCards(database: Database, now: Clock): RefusedCards {
  const current = (db: Database['reader'], id: string) =>
    db
      .selectFrom('network_token_refusals')
      .select('attempts_left')
      .where('id', '=', id)
      .where('expires_at', '>', now())
      .executeTakeFirst();

  return {
    isGivenUp: async (id) => (await current(database.reader, id))?.attempts_left === 0,

    note: (id, retries, forMs = MEMORY) =>
      database.write(async (tx) => {
        const left = ((await current(tx, id))?.attempts_left ?? Infinity) - 1;
        const attempts_left = Math.max(0, Math.min(left, retries));
        const columns = { attempts_left, expires_at: now() + forMs };
        await tx
          .insertInto('network_token_refusals')
          .values({ id, ...columns })
          .onConflict((conflict) => conflict.column('id').doUpdateSet(columns))
          .execute();
      }),
  };
}
