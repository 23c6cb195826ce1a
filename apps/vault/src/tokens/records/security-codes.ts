import {
  HOUR,
  precompileBlind,
  type Clock,
  type Keyring,
  type Reader,
  type Tables,
  type Transaction,
} from '../../platform/index.js';
import type { Draft } from './token.js';

const LIFETIME = HOUR;

type Owner = Pick<Draft, 'seq' | 'expiresAt'>;

/** Keeps cards' security codes apart from them, so that they can be erased early. */
export interface SecurityCodes {
  put(tx: Transaction, owner: Owner, code: string): Promise<void>;
  /** `owner` with its code, while it has one. Ask only for a caller that is going to see it. */
  attach<Card extends Draft>(db: Reader, owner: Card): Promise<Card>;
  erase(tx: Transaction, owner: Pick<Owner, 'seq'>): Promise<void>;
}

export const codeContext = (row: { id: string; expires_at: number }): string =>
  JSON.stringify(['security_codes', row.id, row.expires_at]);

export function createSecurityCodes(keyring: Keyring, now: Clock): SecurityCodes {
  const insert = precompileBlind((tx: Transaction, row: Tables['security_codes']) =>
    tx.insertInto('security_codes').values(row),
  );

  return {
    async put(tx, { seq, expiresAt }, code) {
      const key = { id: seq, expires_at: Math.min(now() + LIFETIME, expiresAt ?? Infinity) };
      await insert(tx, { ...key, ...keyring.seal(code, codeContext(key)) });
    },

    async attach(db, owner) {
      const row = await db
        .selectFrom('security_codes')
        .selectAll()
        .where('id', '=', owner.seq)
        .where('expires_at', '>', now())
        .executeTakeFirst();
      return row ? { ...owner, securityCode: keyring.unseal(row, codeContext(row)) } : owner;
    },

    async erase(tx, { seq }) {
      await tx.deleteFrom('security_codes').where('id', '=', seq).execute();
    },
  };
}
