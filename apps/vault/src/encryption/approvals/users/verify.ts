import { HOUR, MINUTE, VaultError, type Transaction } from '../../../platform/index.js';
import type { Context } from '../context.js';
import { isPassword } from './password.js';
import type { Credentials, UserStore } from './store.js';
import { stepOfCode } from './totp.js';
import { userEntry } from './users.js';

const MAX_FAILURES = 5;
const FAILURE_WINDOW = HOUR;

export interface Proof {
  password?: string | null;
  totp?: string | null;
}

/** Throws unless each part of `proof` that is given is the user's. A TOTP code is then spent. */
export type Verify = (userId: string, proof: Proof) => Promise<void>;

export const wrongCredentials = (): VaultError =>
  new VaultError('unauthenticated', 'The user id or the password is wrong.');

export function createVerify({ database, audit, now }: Context, store: UserStore): Verify {
  async function hold(tx: Transaction, id: string) {
    const user = await store.hold(tx, id);
    if (!user?.credentials) throw wrongCredentials();
    return { ...user, credentials: user.credentials };
  }

  /** An attempt counts as failed from its start, so guesses sent together are limited too. */
  async function begin(tx: Transaction, id: string, time: number): Promise<Credentials> {
    const user = await hold(tx, id);
    const recent = user.attempts.filter((began) => began > time - FAILURE_WINDOW);
    if (recent.length >= MAX_FAILURES) {
      const minutes = Math.ceil((Math.min(...recent) + FAILURE_WINDOW - time) / MINUTE);
      throw new VaultError(
        'rate_limited',
        `Too many failed attempts. Try again in ${minutes} min.`,
      );
    }
    await store.save(tx, { ...user, attempts: [...recent, time] });
    return user.credentials;
  }

  function spend(credentials: Credentials, code: string): Credentials {
    const step = stepOfCode(credentials.totpSecret, code, now());
    if (step !== undefined && step > (credentials.lastTotpStep ?? 0)) {
      return { ...credentials, lastTotpStep: step };
    }
    const message = 'The TOTP code is wrong or has been used. Wait for the next one.';
    throw new VaultError('unauthenticated', message);
  }

  /** Forgives this attempt alone: knowing the password must not buy more guesses at a code. */
  async function succeed(tx: Transaction, id: string, time: number, totp: Proof['totp']) {
    const user = await hold(tx, id);
    const own = user.attempts.indexOf(time);
    await store.save(tx, {
      ...user,
      credentials: totp ? spend(user.credentials, totp) : user.credentials,
      attempts: user.attempts.filter((_, index) => index !== own),
    });
  }

  return async (id, { password, totp }) => {
    const time = now();
    const credentials = await database.write((tx) => begin(tx, id, time));
    try {
      if (typeof password === 'string' && !(await isPassword(password, credentials.password))) {
        throw wrongCredentials();
      }
      await database.write((tx) => succeed(tx, id, time, totp));
    } catch (error) {
      const entry = userEntry('refuse', id, 'A password or a TOTP code was not accepted');
      await audit.append({ id, type: 'user' }, entry);
      throw error;
    }
  };
}
