import { HOUR, type Clock } from '../clock.js';
import type { Reader, Transaction } from '../db/database.js';
import type { Sealed, TokenRow } from '../db/tables.js';
import type { Keyring } from '../keys/keyring.js';
import type { Token } from './token.js';

const SECURITY_CODE_LIFETIME = HOUR;

/** Keeps tokens encrypted. What has expired is gone at once, though its row is purged later. */
export interface TokenStore {
  insert(tx: Transaction, token: Token): Promise<void>;
  find(db: Reader, id: string): Promise<Token | undefined>;
  /** Decrypts nothing, so that a damaged token can still be deleted. */
  findContainers(db: Reader, id: string): Promise<string[] | undefined>;
  /** The code's ciphertext is read only for a caller that is going to see it. */
  findSecurityCode(db: Reader, id: string): Promise<string | undefined>;
  delete(tx: Transaction, id: string): Promise<void>;
}

export function createTokenStore(
  table: 'tokens' | 'token_intents',
  keyring: Keyring,
  now: Clock,
): TokenStore {
  /** Binds data to its row: with any other column changed, it no longer decrypts. */
  function rowContext(row: Omit<TokenRow, keyof Sealed>): string {
    const { id, type, containers, metadata, created_by, created_at, expires_at } = row;
    const columns = [id, type, containers, metadata, created_by, created_at, expires_at];
    return JSON.stringify([table, ...columns]);
  }

  const codeId = (tokenId: string) => `${table}/${tokenId}`;
  const codeContext = (row: { id: string; expires_at: number }) =>
    JSON.stringify(['security_codes', row.id, row.expires_at]);

  async function findRow(db: Reader, id: string): Promise<TokenRow | undefined> {
    const row = await db.selectFrom(table).selectAll().where('id', '=', id).executeTakeFirst();
    return row && (row.expires_at ?? Infinity) > now() ? row : undefined;
  }

  return {
    async insert(tx, token) {
      const row = {
        id: token.id,
        type: token.type,
        containers: JSON.stringify(token.containers),
        metadata: JSON.stringify(token.metadata),
        created_by: token.createdBy,
        created_at: token.createdAt,
        expires_at: token.expiresAt,
      };
      await tx
        .insertInto(table)
        .values({ ...row, ...keyring.seal(JSON.stringify(token.data), rowContext(row)) })
        .execute();

      if (token.securityCode === undefined) return;
      const code = {
        id: codeId(token.id),
        expires_at: Math.min(token.createdAt + SECURITY_CODE_LIFETIME, token.expiresAt ?? Infinity),
      };
      await tx
        .insertInto('security_codes')
        .values({ ...code, ...keyring.seal(token.securityCode, codeContext(code)) })
        .execute();
    },

    async find(db, id) {
      const row = await findRow(db, id);
      if (!row) return undefined;
      // Unsealing vouches for the other columns too: they are as `insert` wrote them.
      const data: unknown = JSON.parse(keyring.unseal(row, rowContext(row)));
      return {
        id: row.id,
        type: row.type as Token['type'],
        data,
        containers: JSON.parse(row.containers) as Token['containers'],
        metadata: JSON.parse(row.metadata) as Token['metadata'],
        createdBy: row.created_by,
        createdAt: row.created_at,
        expiresAt: row.expires_at,
      };
    },

    async findContainers(db, id) {
      const row = await findRow(db, id);
      return row && (JSON.parse(row.containers) as Token['containers']);
    },

    async findSecurityCode(db, id) {
      const row = await db
        .selectFrom('security_codes')
        .selectAll()
        .where('id', '=', codeId(id))
        .where('expires_at', '>', now())
        .executeTakeFirst();
      return row && keyring.unseal(row, codeContext(row));
    },

    async delete(tx, id) {
      await tx.deleteFrom(table).where('id', '=', id).execute();
      await tx.deleteFrom('security_codes').where('id', '=', codeId(id)).execute();
    },
  };
}
