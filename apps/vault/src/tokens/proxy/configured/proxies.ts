import { randomUUID } from 'node:crypto';
import {
  authorize,
  decide,
  formatApiKey,
  hashApiKey,
  type Applications,
  type Audit,
  type Caller,
} from '../../../access/index.js';
import {
  eraseReplies,
  invalidInput,
  mergePatch,
  orderedId,
  parseInput,
  showInReply,
  VaultError,
  walkedPageOf,
  type Clock,
  type Database,
  type Keyring,
  type Outbound,
  type ProxyRow,
  type Reader,
  type Transaction,
  type WalkedPage,
} from '../../../platform/index.js';
import { deleteProxy, findProxy, insertProxy, listProxies, updateProxy } from './queries.js';
import { presentProxy, sealSettings, unsealSettings } from './record.js';
import {
  proxySettingsSchema,
  type ProxyInfo,
  type ProxyListing,
  type ProxySettings,
} from './schemas.js';

export type ConfiguredProxy = ProxySettings & { id: string };

/** Pre-configured proxies. */
export interface Proxies {
  create(
    tx: Transaction,
    caller: Caller,
    settings: ProxySettings,
  ): Promise<ProxyInfo & { key: string }>;
  read(caller: Caller, id: string): Promise<ProxyInfo>;
  list(caller: Caller, listing: ProxyListing): Promise<WalkedPage<ProxyInfo>>;
  replace(tx: Transaction, caller: Caller, id: string, settings: ProxySettings): Promise<ProxyInfo>;
  patch(tx: Transaction, caller: Caller, id: string, patch: object): Promise<ProxyInfo>;
  delete(tx: Transaction, caller: Caller, id: string): Promise<void>;
  findByKey(key: string): Promise<ConfiguredProxy | undefined>;
}

interface Dependencies {
  database: Database;
  keyring: Keyring;
  audit: Audit;
  applications: Applications;
  outbound: Outbound;
  now: Clock;
}

const entry = (operation: string, entityId: string) =>
  ({ entityType: 'proxy', entityId, operation }) as const;

const notFound = () => new VaultError('not_found', 'No proxy has this id.');

async function get(db: Reader, id: string): Promise<ProxyRow> {
  const row = await findProxy(db, 'id', id);
  if (!row) throw notFound();
  return row;
}

export function createProxies(dependencies: Dependencies): Proxies {
  const { database, keyring, audit, applications, outbound, now } = dependencies;

  /** The allow-list is left to each call, as the operator may change it at any time. */
  async function check(db: Reader, { destination_url, application }: ProxySettings) {
    outbound.parse(destination_url, ['destination_url']);
    if (!application) return;
    const found = await applications.find(db, application.id);
    if (found?.type === 'private' && decide(found, 'token:create')) return;
    const message = 'Must be the id of a private application that has token:create.';
    throw invalidInput([{ path: ['application', 'id'], message }]);
  }

  async function hold(tx: Transaction, id: string): Promise<ProxyRow> {
    await database.lock(tx, `proxies/${id}`);
    return get(tx, id);
  }

  async function update(
    tx: Transaction,
    caller: Caller,
    id: string,
    change: (current: ProxySettings) => ProxySettings,
  ): Promise<ProxyInfo> {
    authorize(caller, 'proxy:update');
    const current = await hold(tx, id);
    const settings = change(unsealSettings(keyring, current));
    await check(tx, settings);
    const sealed = sealSettings(keyring, current, settings);
    const row = { ...current, ...sealed, modified_by: caller.id, modified_at: now() };
    await updateProxy(tx, row);
    await audit.record(tx, caller, entry('update', id));
    showInReply(tx, id);
    return presentProxy(keyring, row);
  }

  return {
    async create(tx, caller, settings) {
      authorize(caller, 'proxy:create');
      await check(tx, settings);
      const key = formatApiKey('proxy');
      const identity = { id: randomUUID(), key_hash: hashApiKey(key) };
      const row = {
        ...identity,
        ...sealSettings(keyring, identity, settings),
        position: orderedId(now()),
        created_by: caller.id,
        created_at: now(),
        modified_by: null,
        modified_at: null,
      };
      await insertProxy(tx, row);
      await audit.record(tx, caller, entry('create', row.id));
      showInReply(tx, row.id);
      return { ...presentProxy(keyring, row), key };
    },
    async read(caller, id) {
      authorize(caller, 'proxy:read');
      const row = await get(database.reader, id);
      await audit.append(caller, entry('read', id));
      return presentProxy(keyring, row);
    },
    async list(caller, listing) {
      authorize(caller, 'proxy:read');
      const { rows, total } = await listProxies(database.reader, listing);
      await audit.append(caller, ...rows.map(({ id }) => entry('read', id)));
      const data = rows.map((row) => presentProxy(keyring, row));
      return walkedPageOf(data, total, listing, rows.at(-1)?.position);
    },
    replace: (tx, caller, id, settings) => update(tx, caller, id, () => settings),
    patch: (tx, caller, id, patch) =>
      update(tx, caller, id, (it) => parseInput(proxySettingsSchema, mergePatch(it, patch))),
    async delete(tx, caller, id) {
      authorize(caller, 'proxy:delete');
      await hold(tx, id);
      await deleteProxy(tx, id);
      await eraseReplies(tx, id);
      await audit.record(tx, caller, entry('delete', id));
    },
    async findByKey(key) {
      const row = await findProxy(database.reader, 'key_hash', hashApiKey(key));
      return row && { ...unsealSettings(keyring, row), id: row.id };
    },
  };
}
