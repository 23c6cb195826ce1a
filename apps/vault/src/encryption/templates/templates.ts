import { authorize, type Audit, type Caller, type RowSignatures } from '../../access/index.js';
import {
  VaultError,
  walkedPageOf,
  type Clock,
  type Database,
  type Reader,
  type TemplateRow,
  type Threads,
  type WalkedPage,
} from '../../platform/index.js';
import type { UsableKeys } from '../customer-keys/usable-keys.js';
import type { GroupFinder } from '../groups/group.js';
import type { KeyFinder } from '../customer-keys/store.js';
import { findTemplate, listTemplates } from './queries.js';
import { entryFor, groupNamed, presentTemplate } from './record.js';
import type { TemplateInfo, TemplateListing } from './schemas.js';

export interface Dependencies {
  database: Database;
  signatures: RowSignatures;
  audit: Audit;
  groups: GroupFinder;
  usableKeys: UsableKeys;
  keyFinder: KeyFinder;
  threads: Threads;
  now: Clock;
}

export interface TemplateReader {
  read(caller: Caller, id: string): Promise<TemplateInfo>;
  list(caller: Caller, listing: TemplateListing): Promise<WalkedPage<TemplateInfo>>;
}

export async function getTemplate(
  signatures: RowSignatures,
  db: Reader,
  id: string,
): Promise<TemplateRow> {
  const row = await findTemplate(db, { id });
  if (!row) throw new VaultError('not_found', 'No template has this id.');
  signatures.verify('templates', row);
  return row;
}

export function createTemplateReader(dependencies: Dependencies): TemplateReader {
  const { database, signatures, audit, groups } = dependencies;
  return {
    async read(caller, id) {
      authorize(caller, 'template:read');
      const row = await getTemplate(signatures, database.reader, id);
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
  };
}
