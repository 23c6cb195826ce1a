import {
  VaultError,
  type ApiKeyRow,
  type ApplicationRow,
  type Reader,
  type Transaction,
} from '../../platform/index.js';
import type { AuditEntry } from '../audit/audit.js';
import type { Manager } from '../callers/operator.js';
import { authorize } from '../permissions/authorize.js';
import { presentKey } from './present.js';
import { deleteKey, listKeys, saveKey } from './queries.js';
import type { IssuedKey, KeyInfo } from './replies.js';
import type { Filter, KeyParams, Rotation } from './schemas.js';
import type { ApplicationStore, Dependencies, KeepQuorums } from './store.js';

const MAX_KEYS = 20;

export interface ApplicationKeys {
  create(tx: Transaction, manager: Manager, applicationId: string): Promise<IssuedKey>;
  list(manager: Manager, applicationId: string, filter?: Filter): Promise<KeyInfo[]>;
  read(manager: Manager, which: KeyParams): Promise<KeyInfo>;
  /** Issues a new key. The old one works until the grace period ends. */
  rotate(
    tx: Transaction,
    manager: Manager,
    which: KeyParams,
    how: Rotation,
    force?: boolean,
  ): Promise<IssuedKey>;
  revoke(tx: Transaction, manager: Manager, which: KeyParams, force?: boolean): Promise<void>;
}

const entryFor = (operation: string, key: ApiKeyRow): AuditEntry => ({
  entityType: 'application_key',
  entityId: key.id,
  operation,
  message: `For application ${key.application_id}`,
});

export function createApplicationKeys(
  { database, signatures, audit, now }: Dependencies,
  store: ApplicationStore,
  keepQuorums: KeepQuorums,
): ApplicationKeys {
  async function get(db: Reader, { id, key_id }: KeyParams): Promise<ApiKeyRow> {
    const key = (await listKeys(db, [id], now())).find((row) => row.id === key_id);
    if (!key) throw new VaultError('not_found', 'This application has no key with this id.');
    return key;
  }

  async function issue(tx: Transaction, manager: Manager, owner: ApplicationRow) {
    if ((await listKeys(tx, [owner.id], now())).length >= MAX_KEYS) {
      throw new VaultError('conflict', `An application may have ${MAX_KEYS} keys. Revoke one.`);
    }
    return store.issueKey(tx, manager, owner);
  }

  return {
    async create(tx, manager, applicationId) {
      authorize(manager, 'application:update');
      return issue(tx, manager, await store.hold(tx, applicationId));
    },
    async list(manager, applicationId, filter = {}) {
      authorize(manager, 'application:read');
      const { type } = await store.get(database.reader, applicationId);
      const keys = (await listKeys(database.reader, [applicationId], now())).filter(
        ({ id }) => (filter.id?.includes(id) ?? true) && (filter.type?.includes(type) ?? true),
      );
      await audit.append(manager, ...keys.map((key) => entryFor('read', key)));
      return keys.map(presentKey);
    },
    async read(manager, which) {
      authorize(manager, 'application:read');
      const key = await get(database.reader, which);
      await audit.append(manager, entryFor('read', key));
      return presentKey(key);
    },
    async rotate(tx, manager, which, { grace_period_seconds }, force) {
      authorize(manager, 'application:update');
      return keepQuorums(tx, { actor: manager, memberId: which.id, force }, async () => {
        const owner = await store.hold(tx, which.id);
        const old = await get(tx, which);
        if (grace_period_seconds > 0) {
          // Signing it anew must not vouch for a forged row, nor lengthen an earlier grace period.
          signatures.verify('api_keys', old);
          const expires_at = Math.min(
            now() + grace_period_seconds * 1000,
            old.expires_at ?? Infinity,
          );
          await saveKey(tx, signatures.sign('api_keys', { ...old, expires_at }));
        } else {
          await deleteKey(tx, old.id);
        }
        await audit.record(tx, manager, entryFor('rotate', old));
        return issue(tx, manager, owner);
      });
    },
    async revoke(tx, manager, which, force) {
      authorize(manager, 'application:update');
      await keepQuorums(tx, { actor: manager, memberId: which.id, force }, async () => {
        await store.hold(tx, which.id);
        const key = await get(tx, which);
        await deleteKey(tx, key.id);
        await audit.record(tx, manager, entryFor('delete', key));
      });
    },
  };
}
