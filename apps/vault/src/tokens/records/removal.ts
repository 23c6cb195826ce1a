import type { Engine, TokenRow, Transaction } from '../../platform/index.js';
import type { Announce } from './announce.js';
import type { TokenTable } from './rows.js';

type Removed = Pick<TokenRow, 'seq' | 'id'>;

/** Told of rows that are about to go, while what depends on them can still be found. */
export type BeforeRemoval = (
  tx: Transaction,
  table: TokenTable,
  rows: readonly Removed[],
) => Promise<void>;

/** Every way in which the row of a token or an intent goes. None decrypts it. */
export interface Removal {
  delete(tx: Transaction, row: Removed): Promise<void>;
  /** Frees `id` if its token has expired. Says whether it did. */
  evict(tx: Transaction, id: string, time: number): Promise<boolean>;
  /** Erases up to `limit` of the rows that had expired by `time`, and says how many. */
  purge(tx: Transaction, time: number, limit: number): Promise<number>;
}

export function createRemoval(
  table: TokenTable,
  needs: { engine: Engine; announce: Announce; beforeRemoval: BeforeRemoval },
): Removal {
  const { engine, announce, beforeRemoval } = needs;
  const locksRows = engine === 'postgres';

  async function remove(
    tx: Transaction,
    event: 'token.deleted' | 'token.expired',
    rows: readonly Removed[],
  ): Promise<number> {
    if (rows.length === 0) return 0;
    await beforeRemoval(tx, table, rows);
    const seqs = rows.map(({ seq }) => seq);
    // Only the write that removes a row tells of it, however many vaults try.
    const gone = await tx
      .deleteFrom(table)
      .where('seq', 'in', seqs)
      .returning(['id', 'type'])
      .execute();
    if (table === 'tokens') await announce(tx, event, gone);
    return gone.length;
  }

  /** They are locked, so that another vault cannot renew one before it is removed. */
  const expired = (tx: Transaction, time: number) =>
    tx
      .selectFrom(table)
      .select(['seq', 'id'])
      .where('expires_at', '<=', time)
      .$if(locksRows, (query) => query.forUpdate());

  return {
    async delete(tx, row) {
      await remove(tx, 'token.deleted', [row]);
    },

    async evict(tx, id, time) {
      const rows = await expired(tx, time).where('id', '=', id).execute();
      return (await remove(tx, 'token.expired', rows)) > 0;
    },

    async purge(tx, time, limit) {
      const batch = expired(tx, time).$if(locksRows, (query) => query.skipLocked());
      return remove(tx, 'token.expired', await batch.limit(limit).execute());
    },
  };
}
