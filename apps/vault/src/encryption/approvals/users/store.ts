import {
  eraseReplies,
  mapYielding,
  orderedId,
  type Reader,
  type Transaction,
  type UserRow,
} from '../../../platform/index.js';
import type { Context } from '../context.js';
import type { PasswordHash } from './password.js';

export interface Credentials {
  password: PasswordHash;
  totpSecret: string;
  /** The step of the last code that was accepted. Absent until the user has confirmed one. */
  lastTotpStep?: number;
  enrolledAt: number;
}

/** A person who approves. They have an invitation until they enrol, and credentials after. */
export interface User {
  id: string;
  name: string;
  createdAt: number;
  invitation?: { codeHash: string; expiresAt: number };
  credentials?: Credentials;
  /** The addresses from which they last enrolled or signed in, newest first. */
  clients?: string[];
  /** When a password or a code was recently wrong, by where it came from. */
  failures?: Record<string, number[]>;
}

export interface UserStore {
  find(db: Reader, id: string): Promise<User | undefined>;
  exists(db: Reader, id: string): Promise<boolean>;
  /** Like `find`, and keeps other writes off the user until `tx` ends. */
  hold(tx: Transaction, id: string): Promise<User | undefined>;
  list(db: Reader): Promise<User[]>;
  save(tx: Transaction, user: User): Promise<void>;
  /** Gives whether there was such a user. */
  delete(tx: Transaction, id: string): Promise<boolean>;
}

const userContext = ({ id }: { id: string }): string => `users/${id}`;

export function createUserStore({ database, keyring }: Context): UserStore {
  const open = (row: UserRow) => JSON.parse(keyring.unseal(row, userContext(row))) as User;
  const lock = (tx: Transaction, id: string) => database.lock(tx, `users/${id}`);
  const all = (db: Reader) => db.selectFrom('users').selectAll();

  async function find(db: Reader, id: string) {
    const row = await all(db).where('id', '=', id).executeTakeFirst();
    return row && open(row);
  }

  return {
    find,
    exists: async (db, id) => (await find(db, id)) !== undefined,
    hold: (tx, id) => lock(tx, id).then(() => find(tx, id)),
    list: async (db) => mapYielding(await all(db).orderBy('position').execute(), open),
    async save(tx, user) {
      const sealed = keyring.seal(JSON.stringify(user), userContext(user));
      await tx
        .insertInto('users')
        .values({ id: user.id, position: orderedId(user.createdAt), ...sealed })
        .onConflict((conflict) => conflict.column('id').doUpdateSet(sealed))
        .execute();
    },
    async delete(tx, id) {
      await lock(tx, id);
      const result = await tx.deleteFrom('users').where('id', '=', id).executeTakeFirstOrThrow();
      await eraseReplies(tx, id);
      return result.numDeletedRows > 0;
    },
  };
}
