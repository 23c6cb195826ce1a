import { VaultError, type Transaction } from '../../../platform/index.js';
import { createTurns } from '../../turns.js';
import type { Context } from '../context.js';
import { requireGuessesLeft, sourceOf, withClient, withFailure } from './failures.js';
import { isPassword } from './password.js';
import type { Credentials, User, UserStore } from './store.js';
import { stepOfCode } from './totp.js';
import { userEntry } from './users.js';

export interface Proof {
  password?: string | null;
  totp?: string | null;
}

/**
 * Throws unless each part of `proof` that is given is the user's. A TOTP code is then spent.
 * `client` is the address of someone who is signing in, and has no session yet.
 */
export type Verify = (userId: string, proof: Proof, client?: string) => Promise<void>;

export const wrongCredentials = (): VaultError =>
  new VaultError('unauthenticated', 'The user id or the password is wrong.');

const wrongCode = () =>
  new VaultError(
    'unauthenticated',
    'The TOTP code is wrong or has been used. Wait for the next one.',
  );

function enrolled(user: User | undefined): User & { credentials: Credentials } {
  if (!user?.credentials) throw wrongCredentials();
  return { ...user, credentials: user.credentials };
}

export function createVerify({ database, audit, now }: Context, store: UserStore): Verify {
  const inTurn = createTurns();
  const read = async (id: string) => enrolled(await store.find(database.reader, id));

  /** The credentials once `code` is spent, if it is right and new. */
  function spend(credentials: Credentials, code: string): Credentials | undefined {
    const step = stepOfCode(credentials.totpSecret, code, now());
    const isNew = step !== undefined && step > (credentials.lastTotpStep ?? 0);
    return isNew ? { ...credentials, lastTotpStep: step } : undefined;
  }

  return async (id, { password, totp }, client) => {
    const source = sourceOf(await read(id), client);

    /** Gives the refusal, as throwing it would undo its count. */
    async function judge(tx: Transaction, isPasswordRight: boolean) {
      const user = enrolled(await store.hold(tx, id));
      // Asked again under the lock, so that guesses sent to several vaults are limited too.
      requireGuessesLeft(user, source, now());
      const credentials = totp ? spend(user.credentials, totp) : user.credentials;
      if (isPasswordRight && credentials) {
        await store.save(tx, withClient({ ...user, credentials }, client));
        return undefined;
      }
      await store.save(tx, withFailure(user, source, now()));
      const entry = userEntry('refuse', id, 'A password or a TOTP code was not accepted');
      await audit.record(tx, { id, type: 'user' }, entry);
      return isPasswordRight ? wrongCode() : wrongCredentials();
    }

    // One at a time, so that a burst of guesses costs no more hashes than it is allowed guesses.
    const refusal = await inTurn(`${id} ${source}`, async () => {
      const user = await read(id);
      requireGuessesLeft(user, source, now());
      const isPasswordRight =
        typeof password !== 'string' || (await isPassword(password, user.credentials.password));
      return database.write((tx) => judge(tx, isPasswordRight));
    });
    if (refusal) throw refusal;
  };
}
