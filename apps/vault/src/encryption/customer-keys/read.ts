import { setImmediate } from 'node:timers/promises';
import { authorize, type Manager } from '../../access/index.js';
import type { KeyContext } from './context.js';
import type { KeyInfo } from './key.js';
import { listRows } from './queries.js';
import { METADATA_FILTER, type Listing } from './schemas.js';
import { logged } from './store.js';
import type { KeyReference } from './usable-keys.js';

/** Few enough that other requests are served while a list is filtered. */
const BATCH_SIZE = 200;

/** Shows keys, never with their material. */
export interface KeyReader {
  read(caller: Manager, reference: KeyReference): Promise<KeyInfo>;
  list(caller: Manager, listing: Listing): Promise<KeyInfo[]>;
}

/** The filters on what is sealed, which SQL cannot apply. */
function matches(key: KeyInfo, listing: Listing): boolean {
  const { state, enabled = key.enabled, creator, show_destroyed } = listing;
  const hasMetadata = ([filter, value]: [string, unknown]) =>
    !filter.startsWith(METADATA_FILTER) ||
    key.custom_metadata?.[filter.slice(METADATA_FILTER.length)] === value;
  return (
    (state ? key.state === state : show_destroyed || key.state !== 'Destroyed') &&
    key.enabled === enabled &&
    (!creator || (key.creator !== 'system' && key.creator.app === creator)) &&
    Object.entries(listing).every(hasMetadata)
  );
}

export function createKeyReader({ database, store, audit }: KeyContext): KeyReader {
  async function* keysOf({ name, group_id: groupId, sort, start }: Listing) {
    const column = sort.startsWith('kid') ? 'id' : 'name';
    const direction = sort.endsWith(':asc') ? 'asc' : 'desc';
    const range = { name, groupId, column, direction, limit: BATCH_SIZE } as const;
    let after = start;
    do {
      const rows = await listRows(database.reader, { ...range, after });
      for (const row of rows) yield store.open(row).info;
      after = rows[BATCH_SIZE - 1]?.[column];
      await setImmediate();
    } while (after !== undefined);
  }

  return {
    async read(caller, reference) {
      authorize(caller, 'key:read');
      const { info } = await store.get(database.reader, reference);
      await audit.append(caller, logged('read', info.kid));
      return info;
    },
    async list(caller, listing) {
      authorize(caller, 'key:read');
      const found: KeyInfo[] = [];
      for await (const key of keysOf(listing)) {
        if (matches(key, listing) && found.push(key) === listing.offset + listing.limit) break;
      }
      const page = found.slice(listing.offset);
      await audit.append(caller, ...page.map(({ kid }) => logged('read', kid)));
      return page;
    },
  };
}
