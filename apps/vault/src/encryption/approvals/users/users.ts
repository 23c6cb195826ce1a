import { randomBytes, randomUUID } from 'node:crypto';
import { authorize, hashApiKey, type AuditEntry, type Manager } from '../../../access/index.js';
import { HOUR, VaultError } from '../../../platform/index.js';
import { stampOf } from '../../customer-keys/stamp.js';
import type { Context } from '../context.js';
import { idSchema } from '../policy/policy.js';
import { hashPassword } from './password.js';
import type { Enrolment } from './schemas.js';
import type { User, UserStore } from './store.js';
import { newTotpSecret, totpUriOf } from './totp.js';

const INVITATION_LIFETIME = 72 * HOUR;

export interface UserInfo {
  user_id: string;
  name: string;
  created_at: string;
  enrolled_at: string | null;
  has_2fa: boolean;
}

/** Nothing here changes a user's credentials: who loses them is replaced, under the quorum. */
export interface Users {
  create(manager: Manager, name: string): Promise<UserInfo & { enrolment_code: string }>;
  list(manager: Manager): Promise<UserInfo[]>;
  read(manager: Manager, id: string): Promise<UserInfo>;
  delete(manager: Manager, id: string): Promise<void>;
  /** Spends the code. Only its caller ever sees the TOTP secret. */
  enrol(enrolment: Enrolment): Promise<UserInfo & { totp_uri: string }>;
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

const notFound = () => new VaultError('not_found', 'No user has this id.');

export function createUsers({ database, audit, now }: Context, store: UserStore): Users {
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
    async create(manager, name) {
      authorize(manager, 'user:create');
      const id = randomUUID();
      const code = `${id}.${randomBytes(24).toString('hex')}`;
      const invitation = { codeHash: hashApiKey(code), expiresAt: now() + INVITATION_LIFETIME };
      const user = { id, name, createdAt: now(), invitation, attempts: [] };
      await database.write(async (tx) => {
        await store.save(tx, user);
        await audit.record(tx, manager, userEntry('create', id));
      });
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
    async delete(manager, id) {
      authorize(manager, 'user:delete');
      await database.write(async (tx) => {
        if (!(await store.delete(tx, id))) throw notFound();
        await audit.record(tx, manager, userEntry('delete', id));
      });
    },
    async enrol({ enrolment_code: code, password }) {
      const id = idSchema.safeParse(code.split('.')[0]).data ?? '';
      // Checked first too, so that a stranger cannot have the vault hash passwords.
      invited(await store.find(database.reader, id), code);
      const credentials = {
        password: await hashPassword(password),
        totpSecret: newTotpSecret(),
        enrolledAt: now(),
      };
      return database.write(async (tx) => {
        const user = {
          ...invited(await store.hold(tx, id), code),
          invitation: undefined,
          credentials,
        };
        await store.save(tx, user);
        await audit.record(tx, { id, type: 'user' }, userEntry('enrol', id));
        return { ...present(user), totp_uri: totpUriOf(credentials.totpSecret, user.name) };
      });
    },
  };
}
