import {
  batchLookups,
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
import { claimedContainers, fromRow, toRow, type TokenTable } from './rows.js';
import { createSecurityCodes, type SecurityCodes } from './security-codes.js';
import type { Token } from './token.js';

/** Where a token is filed, as its row says. */
export type Filing = Pick<Token, 'seq' | 'id' | 'containers'>;

/** Keeps tokens encrypted. What has expired is gone at once, though its row is purged later. */
export interface TokenStore {
  readonly codes: SecurityCodes;
  /** Stores a token whose id is random, with its security code. */
  insert(tx: Transaction, token: IndexedToken): Promise<void>;
  /** The same for an id that a caller chose, unless it is taken. Says whether it did. */
  insertIfFree(tx: Transaction, token: IndexedToken): Promise<boolean>;
  /** Overwrites a token, and its security code if it comes with one. */
  replace(tx: Transaction, token: IndexedToken): Promise<void>;
  open(row: TokenRow): Token;
  find(db: Reader, id: string): Promise<Token | undefined>;
  findMany(db: Reader, ids: readonly string[]): Promise<Token[]>;
  /** The oldest other token with the same fingerprint, in the same containers. */
  findTwin(db: Reader, token: Token): Promise<Token | undefined>;
  /** Decrypts nothing, so that a damaged token can still be deleted. */
  findFiling(db: Reader, id: string): Promise<Filing | undefined>;
  delete(tx: Transaction, token: Filing): Promise<void>;
}

export function createTokenStore(
  table: TokenTable,
  reader: Reader,
  keyring: Keyring,
  now: Clock,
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
  const insertTerms = precompileBlind((tx: Transaction, seq: string, ...terms: string[]) =>
    tx.insertInto('token_terms').values(terms.map((term) => ({ term, seq }))),
  );

  async function evictExpired(tx: Transaction, id: string): Promise<boolean> {
    const result = await tx
      .deleteFrom(table)
      .where('id', '=', id)
      .where('expires_at', '<=', now())
      .executeTakeFirstOrThrow();
    return result.numDeletedRows === 1n;
  }

  async function insertParts(tx: Transaction, token: IndexedToken): Promise<void> {
    const { seq, terms, securityCode } = token;
    if (securityCode !== undefined) await codes.put(tx, token, securityCode);
    if (table === 'tokens') await insertTerms(tx, seq, ...terms);
  }

  return {
    codes,
    open,

    async insert(tx, token) {
      await insertNew(tx, toRow(keyring, table, token));
      await insertParts(tx, token);
    },

    async insertIfFree(tx, token) {
      // It would be found in place of the other, by whoever writes ids in capitals.
      if (lowerUuid(token.id) !== token.id && (await findRow(tx, lowerUuid(token.id))))
        return false;
      const row = toRow(keyring, table, token);
      const isStored =
        (await insertRow(tx, row)) ||
        ((await evictExpired(tx, row.id)) && (await insertRow(tx, row)));
      if (isStored) await insertParts(tx, token);
      return isStored;
    },

    async replace(tx, token) {
      const { seq, ...columns } = toRow(keyring, table, token);
      await tx.updateTable(table).set(columns).where('seq', '=', seq).execute();
      await tx.deleteFrom('token_terms').where('seq', '=', seq).execute();
      if (token.securityCode !== undefined) await codes.erase(tx, token);
      await insertParts(tx, token);
    },

    async find(db, id) {
      const row = await findRow(db, id);
      return row && open(row);
    },

    async findMany(db, ids) {
      return (await findManyRows(db, ids)).map(open);
    },

    async findTwin(db, { seq, fingerprint, containers }) {
      const row = await live(db, now())
        .where('fingerprint', '=', fingerprint)
        .where('containers', '=', JSON.stringify(containers))
        .where('seq', '!=', seq)
        .orderBy('seq')
        .limit(1)
        .executeTakeFirst();
      return row && open(row);
    },

    async findFiling(db, id) {
      const row = await findRow(db, id);
      return row && { seq: row.seq, id: row.id, containers: claimedContainers(row) };
    },

    async delete(tx, token) {
      await tx.deleteFrom(table).where('seq', '=', token.seq).execute();
      await codes.erase(tx, token);
      await eraseReplies(tx, token.seq);
    },
  };
}
