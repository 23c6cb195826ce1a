import {
  parseInput,
  walkedPageOf,
  type ApplicationRow,
  type Reader,
  type Transaction,
  type WalkedPage,
} from '../../platform/index.js';
import type { Actor } from '../audit/audit.js';
import type { Caller } from '../callers/caller.js';
import { OPERATOR, type Manager } from '../callers/operator.js';
import { authorize, authorizeType } from '../permissions/authorize.js';
import { APPLICATION_TYPES } from '../permissions/permissions.js';
import { hashApiKey } from './api-key.js';
import { createApplicationKeys, type ApplicationKeys } from './keys.js';
import type { PageAllowances } from './not-allowed.js';
import { presentApplication, presentKey, settingsOf } from './present.js';
import { findApplication, findKey, listApplications, listKeys } from './queries.js';
import type { ApplicationInfo } from './replies.js';
import {
  applicationRequestSchema,
  type Application,
  type ApplicationRequest,
  type Changes,
  type Creation,
  type Listing,
} from './schemas.js';
import { createApplicationStore, type Dependencies, type KeepQuorums } from './store.js';

export interface Applications {
  /** For the vault's own use, so it is neither authorized nor logged. */
  find(db: Reader, id: string): Promise<Application | undefined>;
  create(tx: Transaction, manager: Manager, creation: Creation): Promise<ApplicationInfo>;
  read(manager: Manager, id: string): Promise<ApplicationInfo>;
  readOwn(caller: Caller): Promise<ApplicationInfo>;
  list(manager: Manager, listing: Listing): Promise<WalkedPage<ApplicationInfo>>;
  update(
    tx: Transaction,
    manager: Manager,
    id: string,
    changes: Changes,
    force?: boolean,
  ): Promise<ApplicationInfo>;
  delete(tx: Transaction, manager: Manager, id: string, force?: boolean): Promise<void>;
  keys: ApplicationKeys;
  /** Creates an application and its first key, on the authority of the master key. */
  createAsOperator(request: ApplicationRequest): Promise<ApplicationInfo & { key: string }>;
  /**
   * Makes `key` open an application as in `request`, whether or not it opened one before. What the
   * operator has since allowed its pages stays allowed.
   */
  ensure(key: string, request: ApplicationRequest): Promise<void>;
}

/** Permissions and rules are alternatives, so giving either replaces both. */
function applyChanges(current: ApplicationRequest, changes: Changes): ApplicationRequest {
  const cleared = changes.permissions || changes.rules ? { permissions: [], rules: [] } : {};
  return parseInput(applicationRequestSchema, { ...current, ...cleared, ...changes });
}

function allowancesOf(row: ApplicationRow): PageAllowances {
  const { allowed_expressions, allow_deduplication, allowed_proxies } = settingsOf(row);
  return { allowed_expressions, allow_deduplication, allowed_proxies };
}

export function createApplications(
  dependencies: Dependencies,
  keepQuorums: KeepQuorums,
): Applications {
  const { database, signatures, audit, now } = dependencies;
  const store = createApplicationStore(dependencies);

  async function presenterFor(db: Reader, ...ids: string[]) {
    const keys = await listKeys(db, ids, now());
    return (row: ApplicationRow) =>
      presentApplication(row, keys.filter((key) => key.application_id === row.id).map(presentKey));
  }

  const readOf = (entityId: string) =>
    ({ entityType: 'application', entityId, operation: 'read' }) as const;

  async function show(actor: Actor, id: string): Promise<ApplicationInfo> {
    const row = await store.get(database.reader, id);
    await audit.append(actor, readOf(id));
    return (await presenterFor(database.reader, id))(row);
  }

  async function insertWithKey(tx: Transaction, actor: Actor, request: ApplicationRequest) {
    const row = await store.insert(tx, actor, request);
    const issued = await store.issueKey(tx, actor, row);
    return { ...presentApplication(row, [issued]), key: issued.key };
  }

  return {
    async find(db, id) {
      const row = await findApplication(db, id);
      if (row) signatures.verify('applications', row);
      return row && { id, ...settingsOf(row) };
    },
    async create(tx, manager, { create_key, ...request }) {
      authorize(manager, 'application:create');
      if (create_key) return insertWithKey(tx, manager, request);
      return presentApplication(await store.insert(tx, manager, request), []);
    },
    async read(manager, id) {
      authorize(manager, 'application:read');
      return show(manager, id);
    },
    async readOwn(caller) {
      authorizeType(caller, ...APPLICATION_TYPES);
      return show(caller, caller.id);
    },
    async list(manager, listing) {
      authorize(manager, 'application:read');
      const { rows, total } = await listApplications(database.reader, listing);
      for (const row of rows) signatures.verify('applications', row);
      const ids = rows.map(({ id }) => id);
      await audit.append(manager, ...ids.map(readOf));
      const present = await presenterFor(database.reader, ...ids);
      return walkedPageOf(rows.map(present), total, listing, rows.at(-1)?.position);
    },
    async update(tx, manager, id, changes, force) {
      authorize(manager, 'application:update');
      const updated = await keepQuorums(tx, { actor: manager, memberId: id, force }, async () => {
        const row = await store.hold(tx, id);
        return store.replace(tx, manager, row, applyChanges(settingsOf(row), changes));
      });
      return (await presenterFor(tx, id))(updated);
    },
    async delete(tx, manager, id, force) {
      authorize(manager, 'application:delete');
      await keepQuorums(tx, { actor: manager, memberId: id, force }, () =>
        store.delete(tx, manager, id),
      );
    },
    keys: createApplicationKeys(dependencies, store, keepQuorums),
    createAsOperator: (request) => database.write((tx) => insertWithKey(tx, OPERATOR, request)),
    ensure: (key, request) =>
      database.write(async (tx) => {
        const known = await findKey(tx, hashApiKey(key));
        const current = known && (await store.hold(tx, known.application_id));
        const row = current
          ? await store.replace(tx, OPERATOR, current, { ...request, ...allowancesOf(current) })
          : await store.insert(tx, OPERATOR, request);
        if (known?.expires_at !== null) await store.issueKey(tx, OPERATOR, row, key);
      }),
  };
}
