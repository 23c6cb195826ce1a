import type { Clock } from '../clock.js';
import type { Database, Transaction } from '../database/database.js';
import { pauseSealing } from '../database/seal-guard.js';
import { findSealedTables } from '../database/sealed-tables.js';
import type { VaultKeyRow } from '../database/tables.js';
import { VaultError } from '../errors/vault-error.js';
import { openKeyring } from './keyring.js';
import type { MasterKeys } from './master-key.js';
import { dataKeysIn, deleteKey, insertKey, listKeys, lockKeys } from './queries.js';
import { reencryptRows, type Reencryption } from './reencrypt.js';
import { walkRows } from './sealed-rows.js';
import { newKey, wrapperOf } from './wrapping.js';

interface KeyEvent {
  entityType: 'data_key' | 'master_key';
  entityId?: string;
  operation: string;
  message?: string;
}

/** What the operator's commands on the vault's own keys work with. */
export interface KeyContext {
  database: Database;
  masterKeys: MasterKeys;
  /** Writes to the audit log, in the operator's name. */
  audit: {
    record: (tx: Transaction, event: KeyEvent) => Promise<void>;
    append: (event: KeyEvent) => Promise<void>;
  };
  now: Clock;
}

/** Numbers of rows, by table. */
type Usage = Record<string, number>;

export interface DataKeyInfo {
  version: number;
  /** Whether new rows are sealed under it. */
  current: boolean;
  created_at: string;
  rows: Usage;
}

const newestIn = (rows: VaultKeyRow[]) => dataKeysIn(rows).at(-1)?.version ?? 0;

const entry = (operation: string, version: number, message?: string): KeyEvent => ({
  entityType: 'data_key',
  entityId: String(version),
  operation,
  message,
});

async function usageByVersion({ reader, engine }: Database): Promise<Map<number | null, Usage>> {
  const usages = new Map<number | null, Usage>();
  for (const table of await findSealedTables(reader, engine)) {
    for await (const page of walkRows(reader, table)) {
      for (const { key_version } of page) {
        const usage = usages.get(key_version) ?? {};
        usage[table.name] = (usage[table.name] ?? 0) + 1;
        usages.set(key_version, usage);
      }
    }
  }
  return usages;
}

/** Every data key, oldest first, with what it protects. */
export async function listDataKeys({ database }: KeyContext): Promise<DataKeyInfo[]> {
  const keys = dataKeysIn(await listKeys(database.reader));
  const usages = await usageByVersion(database);
  return keys.map(({ version, created_at }) => ({
    version,
    current: version === newestIn(keys),
    created_at: new Date(created_at).toISOString(),
    rows: usages.get(version) ?? {},
  }));
}

/** Adds a data key. Once this resolves, no vault can put a row under an earlier one. */
export function rotateDataKey(context: KeyContext): Promise<{ version: number }> {
  const { database, masterKeys, audit, now } = context;
  return database.write(async (tx) => {
    const keys = await lockKeys(database, tx);
    const version = newestIn(keys) + 1;
    await insertKey(tx, newKey(wrapperOf(masterKeys, keys), { purpose: 'data', version }, now()));
    await audit.record(tx, entry('rotate', version));
    await pauseSealing(tx, database.engine);
    return { version };
  });
}

/** Moves every row to the newest data key. */
export async function reencrypt(context: KeyContext): Promise<{ version: number } & Reencryption> {
  const { database, masterKeys, audit, now } = context;
  // Read first, so that the keyring's newest key is no older.
  const version = newestIn(await listKeys(database.reader));
  const keyring = await openKeyring(database, masterKeys, now);
  await audit.append(entry('reencrypt', version, 'Started.'));
  const { moved, damaged } = await reencryptRows(database, keyring, version);
  const outcome = `Finished: ${moved} moved, ${damaged.length} damaged.`;
  await audit.append(entry('reencrypt', version, outcome));
  return { version, moved, damaged };
}

function requireStored(keys: VaultKeyRow[], version: number): void {
  if (dataKeysIn(keys).some((key) => key.version === version)) return;
  const reason = version < newestIn(keys) ? 'is destroyed already' : 'does not exist';
  throw new VaultError('not_found', `Data key ${version} ${reason}.`);
}

/** Why the key must stay, if it must. Neither reason can come back once it has gone. */
async function reasonToKeep(database: Database, version: number): Promise<string | undefined> {
  const keys = await listKeys(database.reader);
  requireStored(keys, version);
  if (version === newestIn(keys)) {
    return `Data key ${version} is the current one. Run "cloister data-keys rotate" first.`;
  }
  const usage = (await usageByVersion(database)).get(version);
  if (!usage) return undefined;
  const counts = Object.entries(usage).map(([table, count]) => `${count} in ${table}`);
  return `Data key ${version} still protects rows: ${counts.join(', ')}. Run "cloister data-keys reencrypt" first.`;
}

/** Erases a data key that protects nothing. */
export async function destroyDataKey(context: KeyContext, version: number): Promise<void> {
  const { database, audit } = context;
  const reason = await reasonToKeep(database, version);
  if (reason !== undefined) {
    await audit.append(entry('refuse', version, reason));
    throw new VaultError('conflict', reason);
  }
  await database.write(async (tx) => {
    requireStored(await lockKeys(database, tx), version);
    await deleteKey(tx, { purpose: 'data', version });
    await audit.record(tx, entry('destroy', version));
  });
  await database.scrub();
}
