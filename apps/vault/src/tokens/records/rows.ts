import { z } from 'zod';
import {
  parseJson,
  stringifyJson,
  type Keyring,
  type Sealed,
  type TokenRow,
} from '../../platform/index.js';
import type { Token } from './token.js';

export type TokenTable = 'tokens' | 'token_intents';

type Secrets = Pick<Token, 'data' | 'masked' | 'settings'>;

/** Binds data to its row: with any other column changed, it no longer decrypts. */
export function rowContext(table: TokenTable, row: Omit<TokenRow, keyof Sealed>): string {
  return JSON.stringify([
    table,
    row.seq,
    row.id,
    row.type,
    row.containers,
    row.metadata,
    row.fingerprint,
    row.created_by,
    row.created_at,
    row.modified_by,
    row.modified_at,
    row.expires_at,
  ]);
}

export const secretsOf = ({ data, masked, settings }: Token): string =>
  stringifyJson({ data, masked, settings } satisfies Secrets);

export function toRow(
  keyring: Keyring,
  table: TokenTable,
  token: Token & { secrets: string },
): TokenRow {
  const row = {
    seq: token.seq,
    id: token.id,
    type: token.type,
    containers: JSON.stringify(token.containers),
    metadata: JSON.stringify(token.metadata),
    fingerprint: token.fingerprint,
    created_by: token.createdBy,
    created_at: token.createdAt,
    modified_by: token.modifiedBy,
    modified_at: token.modifiedAt,
    expires_at: token.expiresAt,
  };
  return Object.assign(row, keyring.seal(token.secrets, rowContext(table, row)));
}

export function fromRow(keyring: Keyring, table: TokenTable, row: TokenRow): Token {
  // Unsealing vouches for the other columns too: they are as `toRow` wrote them.
  const { data, masked, settings } = parseJson(
    keyring.unseal(row, rowContext(table, row)),
  ) as Secrets;
  return {
    seq: row.seq,
    id: row.id,
    type: row.type as Token['type'],
    data,
    masked,
    settings,
    containers: JSON.parse(row.containers) as Token['containers'],
    metadata: JSON.parse(row.metadata) as Token['metadata'],
    fingerprint: row.fingerprint,
    createdBy: row.created_by,
    createdAt: row.created_at,
    modifiedBy: row.modified_by,
    modifiedAt: row.modified_at,
    expiresAt: row.expires_at,
  };
}

/** The containers of a row that may be damaged. If it names none, it is the root's to delete. */
export function claimedContainers(row: TokenRow): string[] {
  try {
    return z.array(z.string()).min(1).parse(JSON.parse(row.containers));
  } catch {
    return ['/'];
  }
}
