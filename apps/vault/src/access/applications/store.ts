import { randomUUID } from 'node:crypto';
import {
  eraseReplies,
  orderedId,
  showInReply,
  VaultError,
  type ApplicationRow,
  type Clock,
  type Database,
  type Reader,
  type Transaction,
} from '../../platform/index.js';
import type { Actor, Audit } from '../audit/audit.js';
import type { RowSignatures } from '../callers/row-signatures.js';
import { formatApiKey, hashApiKey } from './api-key.js';
import { presentKey } from './present.js';
import { deleteApplication, findApplication, saveApplication, saveKey } from './queries.js';
import type { IssuedKey } from './replies.js';
import type { ApplicationRequest } from './schemas.js';

/** A change to an application, which may empty its seats in approval policies. */
interface SeatChange {
  actor: Actor;
  memberId: string;
  force?: boolean;
}

/** Runs `change`. Unless forced, it throws if a group's policy can then no longer be met. */
export type KeepQuorums = <Result>(
  tx: Transaction,
  about: SeatChange,
  change: () => Promise<Result>,
) => Promise<Result>;

export interface Dependencies {
  database: Database;
  signatures: RowSignatures;
  audit: Audit;
  now: Clock;
}

/** Signs and audits what it writes, and verifies what it reads. It decides no access. */
export interface ApplicationStore {
  get(db: Reader, id: string): Promise<ApplicationRow>;
  /** Like `get`, and keeps other writes off the application and its keys until `tx` ends. */
  hold(tx: Transaction, id: string): Promise<ApplicationRow>;
  insert(tx: Transaction, actor: Actor, request: ApplicationRequest): Promise<ApplicationRow>;
  replace(
    tx: Transaction,
    actor: Actor,
    row: ApplicationRow,
    request: ApplicationRequest,
  ): Promise<ApplicationRow>;
  /** Works on a damaged row too. */
  delete(tx: Transaction, actor: Actor, id: string): Promise<void>;
  issueKey(tx: Transaction, actor: Actor, owner: ApplicationRow, key?: string): Promise<IssuedKey>;
}

const notFound = () => new VaultError('not_found', 'No application has this id.');

const columnsOf = ({ type, ...settings }: ApplicationRequest) => ({
  type,
  settings: JSON.stringify(settings),
});

export function createApplicationStore(dependencies: Dependencies): ApplicationStore {
  const { database, signatures, audit, now } = dependencies;
  const lock = (tx: Transaction, id: string) => database.lock(tx, `applications/${id}`);
  const record = (tx: Transaction, actor: Actor, operation: string, entityId: string) =>
    audit.record(tx, actor, { entityType: 'application', entityId, operation });

  const newRow = ({ id: created_by }: Actor, created_at = now()) => ({
    id: randomUUID(),
    position: orderedId(created_at),
    created_by,
    created_at,
  });

  async function get(db: Reader, id: string): Promise<ApplicationRow> {
    const row = await findApplication(db, id);
    if (!row) throw notFound();
    signatures.verify('applications', row);
    return row;
  }

  async function save(
    tx: Transaction,
    actor: Actor,
    operation: string,
    unsigned: Omit<ApplicationRow, 'signature'>,
  ): Promise<ApplicationRow> {
    const row = signatures.sign('applications', unsigned);
    await saveApplication(tx, row);
    await record(tx, actor, operation, row.id);
    showInReply(tx, row.id);
    return row;
  }

  return {
    get,
    hold: (tx, id) => lock(tx, id).then(() => get(tx, id)),
    insert(tx, actor, request) {
      const unmodified = { modified_by: null, modified_at: null };
      return save(tx, actor, 'create', { ...newRow(actor), ...columnsOf(request), ...unmodified });
    },
    replace(tx, actor, row, request) {
      const modified = { modified_by: actor.id, modified_at: now() };
      return save(tx, actor, 'update', { ...row, ...columnsOf(request), ...modified });
    },
    async delete(tx, actor, id) {
      await lock(tx, id);
      if (!(await deleteApplication(tx, id))) throw notFound();
      await eraseReplies(tx, id);
      await record(tx, actor, 'delete', id);
    },
    async issueKey(tx, actor, owner, key = formatApiKey(owner.type)) {
      const row = signatures.sign('api_keys', {
        ...newRow(actor),
        key_hash: hashApiKey(key),
        application_id: owner.id,
        expires_at: null,
      });
      await saveKey(tx, row);
      await audit.record(tx, actor, {
        entityType: 'application_key',
        entityId: row.id,
        operation: 'create',
        message: `For application ${owner.id}`,
      });
      return { ...presentKey(row), key };
    },
  };
}
