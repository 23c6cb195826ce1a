import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { authorize, type Audit, type Caller, type RowSignatures } from '../../access/index.js';
import {
  invalidInput,
  orderedId,
  VaultError,
  walkedPageOf,
  type Clock,
  type Database,
  type Reader,
  type TemplateRow,
  type Transaction,
  type WalkedPage,
} from '../../platform/index.js';
import { KEYS_LOCK } from '../customer-keys/store.js';
import type { UsableKeys } from '../customer-keys/usable-keys.js';
import type { Group, GroupFinder } from '../groups/group.js';
import { checkSettings } from './check-settings.js';
import { findEvenIfDeleted, findTemplate, listTemplates, saveTemplate } from './queries.js';
import { entryFor, groupNamed, presentTemplate, settingsOf, type TemplateInfo } from './record.js';
import type { Settings, TemplateListing, TemplateRequest } from './schemas.js';

export interface Dependencies {
  database: Database;
  signatures: RowSignatures;
  audit: Audit;
  groups: GroupFinder;
  usableKeys: UsableKeys;
  now: Clock;
}

/** Manages templates. None is ever changed, since its tokens would then give other values. */
export interface Templates {
  create(tx: Transaction, caller: Caller, request: TemplateRequest): Promise<TemplateInfo>;
  read(caller: Caller, id: string): Promise<TemplateInfo>;
  list(caller: Caller, listing: TemplateListing): Promise<WalkedPage<TemplateInfo>>;
  delete(tx: Transaction, caller: Caller, id: string): Promise<void>;
}

type Unsigned = Omit<TemplateRow, 'signature'>;

export function createTemplates(dependencies: Dependencies): Templates {
  const { database, signatures, audit, groups, usableKeys, now } = dependencies;

  async function get(db: Reader, id: string): Promise<TemplateRow> {
    const row = await findTemplate(db, { id });
    if (!row) throw new VaultError('not_found', 'No template has this id.');
    signatures.verify('templates', row);
    return row;
  }

  async function save(tx: Transaction, caller: Caller, operation: string, unsigned: Unsigned) {
    const row = signatures.sign('templates', unsigned);
    await saveTemplate(tx, row);
    await audit.record(tx, caller, entryFor(operation, row.id, `Under key ${row.kid}`));
    return presentTemplate(row);
  }

  async function currentKid(db: Reader, { group_id, key_name }: Group): Promise<string> {
    const key = key_name && (await usableKeys.open(db, { name: key_name }, 'encrypt'));
    if (key && key.groupId === group_id) return key.kid;
    const message = "Set this group's key_name to the name of one of its keys.";
    throw invalidInput([{ path: ['group'], message }]);
  }

  /** Tokens carry only their template's name, so it can never come to mean anything else. */
  function restored(earlier: TemplateRow, settings: Settings): Unsigned {
    signatures.verify('templates', earlier);
    if (earlier.deleted_at === null)
      throw new VaultError('conflict', 'This group already has a template of this name.');
    if (isDeepStrictEqual(settingsOf(earlier), settings)) return { ...earlier, deleted_at: null };
    throw new VaultError(
      'conflict',
      'A deleted template had this name and other settings, and its tokens may still exist. Choose another name, or give the same settings to restore it.',
    );
  }

  return {
    async create(tx, caller, { group: groupName, ...settings }) {
      authorize(caller, 'template:create');
      checkSettings(settings);
      // The keys' own lock, so that none is destroyed while a template takes it.
      await database.lock(tx, KEYS_LOCK);
      const group = await groupNamed(groups, tx, groupName);
      const identity = { group_id: group.group_id, name: settings.name };
      const earlier = await findEvenIfDeleted(tx, identity);
      if (earlier) return save(tx, caller, 'restore', restored(earlier, settings));
      return save(tx, caller, 'create', {
        id: randomUUID(),
        position: orderedId(now()),
        ...identity,
        kid: await currentKid(tx, group),
        settings: JSON.stringify(settings),
        created_by: caller.id,
        created_at: now(),
        deleted_at: null,
      });
    },
    async read(caller, id) {
      authorize(caller, 'template:read');
      const row = await get(database.reader, id);
      await audit.append(caller, entryFor('read', id));
      return presentTemplate(row);
    },
    async list(caller, listing) {
      authorize(caller, 'template:read');
      const group = listing.group && (await groupNamed(groups, database.reader, listing.group));
      const match = group ? { group_id: group.group_id } : {};
      const { rows, total } = await listTemplates(database.reader, match, listing);
      for (const row of rows) signatures.verify('templates', row);
      await audit.append(caller, ...rows.map(({ id }) => entryFor('read', id)));
      return walkedPageOf(rows.map(presentTemplate), total, listing, rows.at(-1)?.position);
    },
    async delete(tx, caller, id) {
      authorize(caller, 'template:delete');
      await database.lock(tx, KEYS_LOCK);
      await save(tx, caller, 'delete', { ...(await get(tx, id)), deleted_at: now() });
    },
  };
}
