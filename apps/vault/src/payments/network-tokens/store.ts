import { sql } from 'kysely';
import {
  eraseReplies,
  type Database,
  type Keyring,
  type NetworkTokenRow,
  type Reader,
  type Transaction,
} from '../../platform/index.js';
import type { Holder } from './cards.js';
import type { Status } from './providers/provider.js';
import { fromRow, referenceHashOf, toRow, type NetworkToken } from './record.js';

/** Worded as the index on `release_after` is, so that both engines use it. */
const IS_RETIRED = sql<boolean>`coalesce(token_seq, intent_seq) is null and standalone is null`;
const IS_KEPT = sql<boolean>`not (${IS_RETIRED})`;
const RETIRED = { token_seq: null, intent_seq: null, standalone: null };

const HOLDERS = {
  token: { table: 'tokens', column: 'token_seq' },
  token_intent: { table: 'token_intents', column: 'intent_seq' },
} as const;

/**
 * Keeps network tokens encrypted. One that is deleted, or whose card's row is, is retired: no
 * lookup finds it, and its row stays only until the provider has been told.
 */
export interface NetworkTokenStore {
  /** Holds the token's slot until `tx` ends, and gives what is in it. */
  lock(tx: Transaction, slot: string): Promise<NetworkToken | undefined>;
  /**
   * Those of the cards `seqs`, which gain and lose none until `tx` ends. It decrypts nothing, so
   * that a damaged one cannot keep its card from being deleted.
   */
  lockHeldBy(
    tx: Transaction,
    type: Holder['type'],
    seqs: string[],
  ): Promise<{ id: string; status: Status; seq: string }[]>;
  findBy(column: 'id' | 'slot', values: readonly string[]): Promise<NetworkToken[]>;
  /** Stores it retired if its card has gone meanwhile. Says whether it is kept. */
  insert(tx: Transaction, token: NetworkToken): Promise<boolean>;
  insertRetired(tx: Transaction, token: NetworkToken): Promise<void>;
  replace(tx: Transaction, token: NetworkToken): Promise<void>;
  /** The `seq` of the token or intent that holds the card. */
  holderOf(tx: Transaction, id: string): Promise<string | null | undefined>;
  /** Those that go when the intent `seq` does. */
  listOfIntent(tx: Transaction, seq: string): Promise<NetworkToken[]>;
  /** Like `replace`, for one that has moved to the token that is now its holder. */
  move(tx: Transaction, token: NetworkToken & { holder: Holder }): Promise<void>;
  retire(tx: Transaction, id: string): Promise<void>;
  /** Whether another network token stands for the same one at the provider. */
  isShared(token: NetworkToken, among: 'active' | 'all'): Promise<boolean>;
  open(row: NetworkTokenRow): NetworkToken;
  listRetired(time: number, limit: number, id?: string): Promise<NetworkTokenRow[]>;
  /** Counts an attempt to release it, unless another vault has just done so. Says whether it did. */
  claim(tx: Transaction, row: NetworkTokenRow, until: number): Promise<boolean>;
  erase(tx: Transaction, id: string): Promise<void>;
}

export function createNetworkTokenStore(database: Database, keyring: Keyring): NetworkTokenStore {
  const { reader } = database;
  const locksRows = database.engine === 'postgres';
  const open = (row: NetworkTokenRow) => fromRow(keyring, row);
  const kept = (db: Reader) => db.selectFrom('network_tokens').selectAll().where(IS_KEPT);
  const update = (tx: Transaction, id: string) =>
    tx.updateTable('network_tokens').where('id', '=', id);

  async function insert(tx: Transaction, token: NetworkToken, link?: Partial<NetworkTokenRow>) {
    const release = { reconcile_attempts: 0, release_after: 0 };
    const row = { ...toRow(keyring, token), ...release, ...RETIRED, ...link };
    await tx.insertInto('network_tokens').values(row).execute();
  }

  /** Keeps the holder's row from being deleted until `tx` ends, if it is still there. */
  async function linkTo(tx: Transaction, { type, seq }: Holder) {
    const row = await tx
      .selectFrom(HOLDERS[type].table)
      .select('seq')
      .where('seq', '=', seq)
      .$if(locksRows, (query) => query.forKeyShare())
      .executeTakeFirst();
    return row && { [HOLDERS[type].column]: seq };
  }

  return {
    open,

    async lock(tx, slot) {
      await database.lock(tx, `network-token/${slot}`);
      const row = await kept(tx)
        .where('slot', '=', slot)
        // The deletion of its card retires it without taking the slot's lock.
        .$if(locksRows, (query) => query.forUpdate())
        .executeTakeFirst();
      return row && open(row);
    },

    async lockHeldBy(tx, type, seqs) {
      const { table, column } = HOLDERS[type];
      if (locksRows)
        await tx.selectFrom(table).select('seq').where('seq', 'in', seqs).forUpdate().execute();
      return tx
        .selectFrom('network_tokens')
        .select(['id', 'status', `${column} as seq`])
        .where(column, 'in', seqs)
        .$if(locksRows, (query) => query.forUpdate())
        .$narrowType<{ status: Status; seq: string }>()
        .execute();
    },

    findBy: async (column, values) =>
      values.length === 0
        ? []
        : (await kept(reader).where(column, 'in', values).execute()).map(open),

    async insert(tx, token) {
      const link = token.holder ? await linkTo(tx, token.holder) : { standalone: 1 };
      await insert(tx, token, link);
      return link !== undefined;
    },

    insertRetired: (tx, token) => insert(tx, token),

    async replace(tx, token) {
      const { id, ...columns } = toRow(keyring, token);
      await update(tx, id).set(columns).execute();
    },

    async holderOf(tx, id) {
      const row = await kept(tx).where('id', '=', id).executeTakeFirst();
      return row?.token_seq ?? row?.intent_seq;
    },

    listOfIntent: async (tx, seq) =>
      (await kept(tx).where('intent_seq', '=', seq).execute()).map(open),

    async move(tx, token) {
      const { id, ...columns } = toRow(keyring, token);
      await update(tx, id)
        .set({ ...columns, intent_seq: null, token_seq: token.holder.seq })
        .execute();
    },

    async retire(tx, id) {
      await update(tx, id).set(RETIRED).execute();
      await eraseReplies(tx, id);
    },

    async isShared(token, among) {
      const other = await kept(reader)
        .where('reference_hash', '=', referenceHashOf(keyring, token))
        .where('id', '!=', token.id)
        .$if(among === 'active', (query) => query.where('status', '=', 'active'))
        .limit(1)
        .executeTakeFirst();
      return other !== undefined;
    },

    listRetired(time, limit, id) {
      const due = reader
        .selectFrom('network_tokens')
        .selectAll()
        .where(IS_RETIRED)
        .where('release_after', '<=', time)
        .orderBy('release_after')
        .limit(limit);
      return (id === undefined ? due : due.where('id', '=', id)).execute();
    },

    async claim(tx, { id, reconcile_attempts }, until) {
      const result = await update(tx, id)
        .where('reconcile_attempts', '=', reconcile_attempts)
        .set({ reconcile_attempts: reconcile_attempts + 1, release_after: until })
        .executeTakeFirstOrThrow();
      return result.numUpdatedRows === 1n;
    },

    async erase(tx, id) {
      await tx.deleteFrom('network_tokens').where('id', '=', id).execute();
      await eraseReplies(tx, id);
    },
  };
}
