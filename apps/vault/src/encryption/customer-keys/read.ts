import { decide, type Manager } from '../../access/index.js';
import { createPace, VaultError } from '../../platform/index.js';
import { mayUseAnyKey, mayUseGroup } from '../ciphering/key-use.js';
import type { KeyContext } from './context.js';
import type { KeyInfo } from './key.js';
import { listRows } from './queries.js';
import { METADATA_FILTER, type Listing } from './schemas.js';
import { logged } from './store.js';
import type { KeyReference } from './usable-keys.js';

/** Few, as one query holds the thread on SQLite, and a key's format may be large. */
const BATCH_SIZE = 25;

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

const refusal = () => new VaultError('forbidden', 'This key lacks the key:read permission.');

/** Which keys the caller may see: all of them, or those that it may encrypt or decrypt with. */
function sightOf(caller: Manager): (key: KeyInfo) => boolean {
  if (decide(caller, 'key:read')) return () => true;
  if (!mayUseAnyKey(caller, 'encrypt', 'decrypt')) throw refusal();
  return ({ group_id = null }) =>
    mayUseGroup(caller, group_id, 'encrypt') || mayUseGroup(caller, group_id, 'decrypt');
}

export function createKeyReader({ database, store, audit }: KeyContext): KeyReader {
  async function* keysOf({ name, group_id: groupId, sort, start }: Listing) {
    const column = sort.startsWith('kid') ? 'id' : 'name';
    const direction = sort.endsWith(':asc') ? 'asc' : 'desc';
    const range = { name, groupId, column, direction, limit: BATCH_SIZE } as const;
    const pace = createPace();
    let after = start;
    do {
      const rows = await listRows(database.reader, { ...range, after });
      for (const row of rows) {
        await pace();
        yield store.open(row).info;
      }
      after = rows[BATCH_SIZE - 1]?.[column];
    } while (after !== undefined);
  }

  return {
    async read(caller, reference) {
      const maySee = sightOf(caller);
      const { info } = await store.get(database.reader, reference);
      if (!maySee(info)) throw refusal();
      await audit.append(caller, logged('read', info.kid));
      return info;
    },
    async list(caller, listing) {
      const maySee = sightOf(caller);
      const found: KeyInfo[] = [];
      for await (const key of keysOf(listing)) {
        if (!maySee(key) || !matches(key, listing)) continue;
        if (found.push(key) === listing.offset + listing.limit) break;
      }
      const page = found.slice(listing.offset);
      await audit.append(caller, ...page.map(({ kid }) => logged('read', kid)));
      return page;
    },
  };
}
