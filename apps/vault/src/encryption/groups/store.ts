import {
  corruptRecord,
  eraseReplies,
  mapYielding,
  VaultError,
  type KeyGroupRow,
  type Keyring,
  type Reader,
  type Transaction,
} from '../../platform/index.js';
import { unlessDamaged } from '../damage.js';
import type { Group, GroupFinder, GroupReference } from './group.js';

const groupContext = ({ id }: { id: string }): string => `key_groups/${id}`;

export interface GroupStore extends GroupFinder {
  get(db: Reader, reference: GroupReference): Promise<Group>;
  list(db: Reader): Promise<Group[]>;
  count(db: Reader): Promise<number>;
  save(tx: Transaction, group: Group): Promise<void>;
  delete(tx: Transaction, id: string): Promise<void>;
}

export function createGroupStore(keyring: Keyring): GroupStore {
  const rowsIn = (db: Reader) => db.selectFrom('key_groups').selectAll();

  function unseal(row: KeyGroupRow): Group {
    const group = JSON.parse(keyring.unseal(row, groupContext(row))) as Group;
    if (group.name !== row.name) throw corruptRecord();
    return group;
  }

  async function find(db: Reader, reference: GroupReference): Promise<Group | undefined> {
    const column = 'id' in reference ? 'id' : 'name';
    const text = 'id' in reference ? reference.id.toLowerCase() : reference.name.normalize();
    // PostgreSQL refuses to look for a NUL, which no group has.
    if (text.includes('\0')) return undefined;
    const row = await rowsIn(db).where(column, '=', text).executeTakeFirst();
    return row && unseal(row);
  }

  return {
    find,
    async get(db, reference) {
      const group = await find(db, reference);
      if (group) return group;
      throw new VaultError('not_found', `No group has this ${'id' in reference ? 'id' : 'name'}.`);
    },
    list: async (db) => mapYielding(await rowsIn(db).orderBy('name').execute(), unseal),
    async listIntact(db) {
      const rows = await rowsIn(db).orderBy('name').execute();
      const groups = await mapYielding(rows, (row) => unlessDamaged(() => unseal(row)));
      return groups.filter((group) => group !== undefined);
    },
    async count(db) {
      const counted = db
        .selectFrom('key_groups')
        .select(({ fn }) => fn.countAll<number>().as('total'));
      return (await counted.executeTakeFirstOrThrow()).total;
    },
    async save(tx, group) {
      const { group_id: id, name } = group;
      const row = { id, name, ...keyring.seal(JSON.stringify(group), groupContext({ id })) };
      await tx
        .insertInto('key_groups')
        .values(row)
        .onConflict((conflict) => conflict.column('id').doUpdateSet(row))
        .execute();
    },
    async delete(tx, id) {
      await tx.deleteFrom('key_groups').where('id', '=', id).execute();
      await eraseReplies(tx, id);
    },
  };
}
