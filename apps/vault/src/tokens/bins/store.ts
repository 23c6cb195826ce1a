import { randomUUID } from 'node:crypto';
import { promisify } from 'node:util';
import { gunzip, gzip } from 'node:zlib';
import { OPERATOR, type Audit } from '../../access/index.js';
import {
  VaultError,
  type BinImportRow,
  type Clock,
  type Database,
  type Transaction,
} from '../../platform/index.js';
import { tableOf, type RangeTable } from './range-table.js';
import type { BinRange } from './range.js';

/**
 * The operator's ranges. An import is one compressed row, so that replacing it is atomic, and holds
 * up the vault's other writes for a moment however many ranges it has.
 */
export interface BinStore {
  replace(ranges: readonly BinRange[]): Promise<void>;
  clear(): Promise<void>;
  /** The import in force, without its ranges. */
  current(): Promise<Omit<BinImportRow, 'ranges'> | undefined>;
  /** The ranges of an import, unless another has replaced it. */
  read(id: string): Promise<RangeTable | undefined>;
}

export function createBinStore(database: Database, audit: Audit, now: Clock): BinStore {
  const imports = database.reader.selectFrom('bin_imports');

  async function deleteCurrent(tx: Transaction): Promise<void> {
    await database.lock(tx, 'bin-import');
    for (const { id } of await tx.deleteFrom('bin_imports').returning('id').execute()) {
      await audit.record(tx, OPERATOR, {
        entityType: 'bin_import',
        entityId: id,
        operation: 'delete',
      });
    }
  }

  return {
    async replace(ranges) {
      const row = {
        id: randomUUID(),
        range_count: ranges.length,
        created_at: now(),
        ranges: await promisify(gzip)(JSON.stringify(tableOf(ranges))),
      };
      await database.write(async (tx) => {
        await deleteCurrent(tx);
        await tx.insertInto('bin_imports').values(row).execute();
        await audit.record(tx, OPERATOR, {
          entityType: 'bin_import',
          entityId: row.id,
          operation: 'create',
        });
      });
    },

    clear: () => database.write(deleteCurrent),

    current: () => imports.select(['id', 'range_count', 'created_at']).executeTakeFirst(),

    async read(id) {
      const row = await imports.select('ranges').where('id', '=', id).executeTakeFirst();
      if (!row) return undefined;
      // gzip carries a checksum.
      const json = await promisify(gunzip)(row.ranges).catch(() => {
        throw new VaultError('corrupt', 'The stored BIN ranges are damaged. Import them again.');
      });
      return JSON.parse(json.toString()) as RangeTable;
    },
  };
}
