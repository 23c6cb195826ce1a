import { sql } from 'kysely';
import {
  batchLookups,
  createPace,
  eraseReplies,
  lowerUuid,
  precompile,
  precompileBlind,
  type Clock,
  type Keyring,
  type Reader,
  type TokenRow,
  type Transaction,
} from '../../platform/index.js';
import type { IndexedToken } from './derive.js';
import { deleteTerms, insertInBacklog, insertTerms } from './index-backlog.js';
import type { Removal } from './removal.js';
import { claimedContainers, fromRow, toRow, type TokenTable } from './rows.js';
import { createSecurityCodes, type SecurityCodes } from './security-codes.js';
import { type Settings, type Token } from './token.js';

/** A token may have a megabyte, and SQLite reads on the event loop. */
const IDS_PER_QUERY = 25;

/** Where a token is filed, as its row says. */
export type Filing = Pick<Token, 'seq' | 'id' | 'containers'>;

type Likeness = 'seq' | 'id' | 'fingerprint' | 'containers';

/** Keeps tokens encrypted. What has expired is gone at once, though its row is purged later. */
export interface TokenStore {
  readonly codes: SecurityCodes;
  /** Encrypts `token` now, to shorten the write that stores it under this id. */
  sealAhead(token: IndexedToken): void;
  /** Stores a token whose id is random, with its security code. */
  insert(tx: Transaction, token: IndexedToken): Promise<void>;
  /** The same for an id that a caller chose, unless it is taken. Says whether it did. */
  insertIfFree(tx: Transaction, token: IndexedToken): Promise<boolean>;
  /** Overwrites a token, and its security code if it comes with one. */
  replace(tx: Transaction, token: IndexedToken): Promise<void>;
  open(row: TokenRow): Token;
  find(db: Reader, id: string): Promise<Token | undefined>;
  findMany(db: Reader, ids: readonly string[]): Promise<Token[]>;
  /**
   * The oldest other token with the same fingerprint, in the same containers. A saved card is its
   * customer's alone, so it has no twin and is none.
   */
  findTwin(db: Reader, token: Token): Promise<Token | undefined>;
  /** Decrypts nothing, so that a damaged token can still be deleted. */
  findFiling(db: Reader, id: string): Promise<Filing | undefined>;
  /** It tells the webhooks too. Whoever inserts or replaces a token must `announce` that. */
  delete(tx: Transaction, token: Filing): Promise<void>;
}

interface Needs {
  reader: Reader;
  keyring: Keyring;
  removal: Removal;
  now: Clock;
}

export function createTokenStore(
  table: TokenTable,
  { reader, keyring, removal, now }: Needs,
): TokenStore {
  const codes = createSecurityCodes(keyring, now);
  const open = (row: TokenRow) => fromRow(keyring, table, row);

  const live = (db: Reader, time: number) =>
    db
      .selectFrom(table)
      .selectAll()
      .where((is) => is.or([is('expires_at', 'is', null), is('expires_at', '>', time)]));
  const findRows = precompile((db: Reader, time: number, ...ids: string[]) =>
    live(db, time).where('id', 'in', ids),
  );
  const findCommittedRow = batchLookups(
    (ids) => findRows(reader, now(), ...ids),
    (row) => row.id,
  );

  /** An alias may be a UUID in capitals, so an id is first looked for as it is. */
  async function findRow(db: Reader, id: string): Promise<TokenRow | undefined> {
    const row =
      db === reader ? await findCommittedRow(id) : (await findRows(db, now(), id)).rows[0];
    return row ?? (lowerUuid(id) === id ? undefined : findRow(db, lowerUuid(id)));
  }

  async function findManyRows(db: Reader, ids: readonly string[]): Promise<TokenRow[]> {
    if (ids.length === 0) return [];
    const { rows } = await findRows(db, now(), ...ids);
    const [asked, found] = [new Set(ids), new Set(rows.map(({ id }) => id))];
    const lowered = ids.filter((id) => !found.has(id)).map(lowerUuid);
    return [
      ...rows,
      ...(await findManyRows(
        db,
        lowered.filter((id) => !asked.has(id)),
      )),
    ];
  }

  const findTwinRows = precompile((db: Reader, time: number, wanted: Record<Likeness, string>) =>
    live(db, time)
      .where('fingerprint', '=', wanted.fingerprint)
      .where('containers', '=', wanted.containers)
      .where('seq', '!=', wanted.seq)
      .where(
        sql<boolean>`not exists (
        select 1 from saved_cards where token_id in (${sql.ref(`${table}.id`)}, ${wanted.id}))`,
      )
      .orderBy('seq')
      .limit(1),
  );
  const insertNew = precompileBlind((tx: Transaction, row: TokenRow) =>
    tx.insertInto(table).values(row),
  );
  const insertUnlessTaken = precompile((tx: Transaction, row: TokenRow) =>
    tx
      .insertInto(table)
      .values(row)
      .onConflict((conflict) => conflict.column('id').doNothing()),
  );
  const insertRow = async (tx: Transaction, row: TokenRow) =>
    (await insertUnlessTaken(tx, row)).numAffectedRows === 1n;

  /** By each token's settings, which its copies share. */
  const sealed = new WeakMap<Settings, TokenRow>();

  /** A row that was sealed ahead serves once, as a write runs again if its data key is outdated. */
  function rowOf(token: IndexedToken): TokenRow {
    const row = sealed.get(token.settings);
    sealed.delete(token.settings);
    return row?.id === token.id ? row : toRow(keyring, table, token);
  }

  async function insertParts(tx: Transaction, token: IndexedToken): Promise<void> {
    const { seq, terms, securityCode } = token;
    if (securityCode !== undefined) await codes.put(tx, token, securityCode);
    if (table !== 'tokens') return;
    if (token.isIndexedLater) await insertInBacklog(tx, seq, JSON.stringify(terms));
    else await insertTerms(tx, seq, ...terms);
  }

  return {
    codes,
    open,
    sealAhead: (token) => void sealed.set(token.settings, toRow(keyring, table, token)),

    async insert(tx, token) {
      await insertNew(tx, rowOf(token));
      await insertParts(tx, token);
    },

    async insertIfFree(tx, token) {
      // Whoever writes a UUID in capitals would reach one of the two in place of the other.
      const capitals = token.id.toUpperCase();
      const small = lowerUuid(capitals);
      const mayHaveTwin = small !== capitals && [small, capitals].includes(token.id);
      if (mayHaveTwin && (await findRow(tx, capitals))) return false;
      const row = rowOf(token);
      const isStored =
        (await insertRow(tx, row)) ||
        ((await removal.evict(tx, row.id, now())) && (await insertRow(tx, row)));
      if (isStored) await insertParts(tx, token);
      return isStored;
    },

    async replace(tx, token) {
      const { seq, ...columns } = toRow(keyring, table, token);
      await tx.updateTable(table).set(columns).where('seq', '=', seq).execute();
      await deleteTerms(tx, seq);
      if (token.securityCode !== undefined) await codes.erase(tx, token);
      await insertParts(tx, token);
    },

    async find(db, id) {
      const row = await findRow(db, id);
      return row && open(row);
    },

    async findMany(db, ids) {
      const tokens = new Map<string, Token>();
      const pace = createPace();
      for (let start = 0; start < ids.length; start += IDS_PER_QUERY) {
        for (const row of await findManyRows(db, ids.slice(start, start + IDS_PER_QUERY))) {
          await pace();
          tokens.set(row.id, open(row));
        }
      }
      return [...tokens.values()];
    },

    async findTwin(db, { seq, id, fingerprint, containers }) {
      const wanted = { seq, id, fingerprint, containers: JSON.stringify(containers) };
      const [row] = (await findTwinRows(db, now(), wanted)).rows;
      return row && open(row);
    },

    async findFiling(db, id) {
      const row = await findRow(db, id);
      return row && { seq: row.seq, id: row.id, containers: claimedContainers(row) };
    },

    async delete(tx, token) {
      await removal.delete(tx, token);
      await codes.erase(tx, token);
      await eraseReplies(tx, token.seq);
    },
  };
}
