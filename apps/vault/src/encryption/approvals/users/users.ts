import { randomBytes, randomUUID } from 'node:crypto';
import {
  authorize,
  hashApiKey,
  type AuditEntry,
  type KeepQuorums,
  type Manager,
} from '../../../access/index.js';
import {
  HOUR,
  showInReply,
  uuidSchema,
  VaultError,
  type Transaction,
} from '../../../platform/index.js';
import { stampOf } from '../../customer-keys/stamp.js';
import type { Commit } from '../../http/act-once.js';
import type { Context } from '../context.js';
import { withClient } from './failures.js';
import { hashPassword } from './password.js';
import type { UserInfo } from './replies.js';
import type { Enrolment } from './schemas.js';
import type { User, UserStore } from './store.js';
import { newTotpSecret, totpUriOf } from './totp.js';

const INVITATION_LIFETIME = 72 * HOUR;

/** Nothing here changes a user's credentials: who loses them is replaced, under the quorum. */
export interface Users {
  create(
    tx: Transaction,
    manager: Manager,
    name: string,
  ): Promise<UserInfo & { enrolment_code: string }>;
  list(manager: Manager): Promise<UserInfo[]>;
  read(manager: Manager, id: string): Promise<UserInfo>;
  delete(tx: Transaction, manager: Manager, id: string, force?: boolean): Promise<void>;
  /** Spends the code. Only its caller ever sees the TOTP secret. */
  enrol(enrolment: Enrolment, client: string, commit: Commit): Promise<string>;
}

export const userEntry = (operation: string, entityId: string, message?: string): AuditEntry => ({
  entityType: 'user',
  entityId,
  operation,
  message,
});

const present = ({ id, name, createdAt, credentials }: User): UserInfo => ({
  user_id: id,
  name,
  created_at: stampOf(createdAt),
  enrolled_at: credentials ? stampOf(credentials.enrolledAt) : null,
  has_2fa: credentials?.lastTotpStep !== undefined,
});

/** The user whom an enrolment code claims to be for. */
export const inviteeOf = (code: string): string =>
  uuidSchema.safeParse(code.split('.')[0]).data ?? '';

const notFound = () => new VaultError('not_found', 'No user has this id.');

export function createUsers(
  { database, audit, now }: Context,
  store: UserStore,
  keepQuorums: KeepQuorums,
): Users {
  function invited(user: User | undefined, code: string): User {
    if (user?.invitation?.codeHash === hashApiKey(code) && user.invitation.expiresAt > now()) {
      return user;
    }
    throw new VaultError(
      'unauthenticated',
      'This enrolment code is wrong, has expired or has been used. If you did not use it, someone else may have: tell the other approvers.',
    );
  }

  return {
    async create(tx, manager, name) {
      authorize(manager, 'user:create');
      const id = randomUUID();
      const code = `${id}.${randomBytes(24).toString('hex')}`;
      const invitation = { codeHash: hashApiKey(code), expiresAt: now() + INVITATION_LIFETIME };
      const user = { id, name, createdAt: now(), invitation };
      await store.save(tx, user);
      await audit.record(tx, manager, userEntry('create', id));
      showInReply(tx, id);
      return { ...present(user), enrolment_code: code };
    },
    async list(manager) {
      authorize(manager, 'user:read');
      const users = await store.list(database.reader);
      await audit.append(manager, ...users.map(({ id }) => userEntry('read', id)));
      return users.map(present);
    },
    async read(manager, id) {
      authorize(manager, 'user:read');
      const user = await store.find(database.reader, id);
      if (!user) throw notFound();
      await audit.append(manager, userEntry('read', id));
      return present(user);
    },
    async delete(tx, manager, id, force) {
      authorize(manager, 'user:delete');
      await keepQuorums(tx, { actor: manager, memberId: id, force }, async () => {
        if (!(await store.delete(tx, id))) throw notFound();
        await audit.record(tx, manager, userEntry('delete', id));
      });
    },
    async enrol({ enrolment_code: code, password }, client, commit) {
      const id = inviteeOf(code);
      // Checked first too, so that a stranger cannot have the vault hash passwords.
      invited(await store.find(database.reader, id), code);
      const credentials = {
        password: await hashPassword(password),
        totpSecret: newTotpSecret(),
        enrolledAt: now(),
      };
      return commit(async (tx) => {
        const user = {
          ...invited(await store.hold(tx, id), code),
          invitation: undefined,
          credentials,
        };
        await store.save(tx, withClient(user, client));
        showInReply(tx, id);
        await audit.record(tx, { id, type: 'user' }, userEntry('enrol', id));
        return { ...present(user), totp_uri: totpUriOf(credentials.totpSecret, user.name) };
      });
    },
  };
}
