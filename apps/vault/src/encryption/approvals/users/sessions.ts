import { timingSafeEqual } from 'node:crypto';
import { hashApiKey, type Caller } from '../../../access/index.js';
import { MINUTE, uuidSchema, VaultError } from '../../../platform/index.js';
import type { Commit } from '../../http/act-once.js';
import type { Context } from '../context.js';
import type { SignedIn } from './replies.js';
import { MAX_PASSWORD_LENGTH } from './schemas.js';
import type { UserStore } from './store.js';
import { userEntry } from './users.js';
import { wrongCredentials, type Verify } from './verify.js';

const PREFIX = 'key_user_';
const LIFETIME = 10 * MINUTE;

/** A user's token is signed and not stored. It opens the routes of approvals and nothing else. */
export interface UserSessions {
  /** An application's key in place of the password signs it in, as Fortanix's clients expect. */
  signIn(userId: string, password: string, client: string): Promise<SignedIn>;
  identify(token: string): Promise<Caller>;
  /** Shows that the user's authenticator works, after which a policy may demand its codes. */
  confirm2fa(caller: Caller, totp: string, commit: Commit): Promise<string>;
}

export const isUserToken = (key: string): boolean => key.startsWith(PREFIX);

const signedIn = (entity_id: string, access_token: string): SignedIn => ({
  token_type: 'Bearer',
  access_token,
  expires_in: LIFETIME / 1000,
  entity_id,
});

export const callerOf = (id: string): Caller => ({
  id,
  type: 'user',
  permissions: ['approval:review'],
  rules: [],
  bin_length: 6,
  allowed_origins: [],
  allowed_expressions: [],
  allow_deduplication: false,
});

export function createUserSessions(
  context: Context,
  store: UserStore,
  verify: Verify,
): UserSessions {
  const { database, keyring, audit, lookUp, now } = context;
  const tokenOf = (id: string, expiry: string) =>
    `${PREFIX}${id}.${expiry}.${keyring.hash('access', ['user_session', id, expiry]).toString('hex')}`;

  return {
    async signIn(userId, password, client) {
      const application = await lookUp(hashApiKey(password));
      if (application && application.type !== 'public') return signedIn(application.id, password);

      const id = uuidSchema.safeParse(userId).data;
      if (!id || password.length > MAX_PASSWORD_LENGTH) throw wrongCredentials();
      await verify(id, { password }, client);
      await audit.append({ id, type: 'user' }, userEntry('sign_in', id));
      return signedIn(id, tokenOf(id, String(now() + LIFETIME)));
    },
    async identify(token) {
      const [id = '', expiry = ''] = token.slice(PREFIX.length).split('.');
      const [given, expected] = [Buffer.from(token), Buffer.from(tokenOf(id, expiry))];
      const isSigned = given.length === expected.length && timingSafeEqual(given, expected);
      if (isSigned && Number(expiry) > now() && (await store.exists(database.reader, id))) {
        return callerOf(id);
      }
      const message = 'This session has ended. Sign in again at POST /sys/v1/session/auth.';
      throw new VaultError('unauthenticated', message);
    },
    async confirm2fa(caller, totp, commit) {
      if (caller.type !== 'user') throw new VaultError('forbidden', "This takes a user's session.");
      await verify(caller.id, { totp });
      return commit((tx) => audit.record(tx, caller, userEntry('confirm_2fa', caller.id)));
    },
  };
}
