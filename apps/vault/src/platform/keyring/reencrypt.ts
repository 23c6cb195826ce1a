import { setTimeout } from 'node:timers/promises';
import type { Database, Transaction } from '../database/database.js';
import { findSealedTables, type SealedTable } from '../database/sealed-tables.js';
import type { Keyring } from './keyring.js';
import { readSealed, swapSealed, walkRows, type SealedRow } from './sealed-rows.js';

export interface Reencryption {
  /** How many rows were moved. */
  moved: number;
  /** The rows that do not decrypt, which were left as they are. */
  damaged: { table: string; id: string }[];
}

type Outcome = 'moved' | 'damaged' | 'settled';

/** Few enough that a request which waits for one of these rows is hardly delayed. */
export const BATCH_SIZE = 50;

/**
 * Moves every row that is under a data key before `version` to the newest. Each batch is a write of
 * its own and the rows are the only record of progress, so a run that is cut short loses nothing.
 */
export async function reencryptRows(
  database: Database,
  keyring: Keyring,
  version: number,
): Promise<Reencryption> {
  const result: Reencryption = { moved: 0, damaged: [] };

  async function moveRow(tx: Transaction, table: SealedTable, row: SealedRow): Promise<Outcome> {
    const before = await readSealed(tx, table, row);
    if (!before || before.key_version >= version) return 'settled';
    const after = keyring.reseal(before);
    if (!after) return 'damaged';
    // An update that came in between wins, but may have kept the row under its old key.
    return (await swapSealed(tx, table, row, { before, after }))
      ? 'moved'
      : moveRow(tx, table, row);
  }

  async function moveBatch(table: SealedTable, rows: readonly SealedRow[]): Promise<void> {
    const startedAt = performance.now();
    const outcomes = await database.write(async (tx) => {
      const outcomes: Outcome[] = [];
      for (const row of rows) outcomes.push(await moveRow(tx, table, row));
      return outcomes;
    });
    result.moved += outcomes.filter((outcome) => outcome === 'moved').length;
    for (const row of rows.filter((_, index) => outcomes[index] === 'damaged')) {
      result.damaged.push({ table: table.name, id: table.label.map((it) => row[it]).join('/') });
    }
    // Leaves half the time to the vaults. SQLite's lock has no queue, so they could starve.
    await setTimeout(performance.now() - startedAt);
  }

  for (const table of await findSealedTables(database.reader, database.engine)) {
    for await (const page of walkRows(database.reader, table)) {
      const old = page.filter(({ key_version }) => key_version !== null && key_version < version);
      while (old.length > 0) await moveBatch(table, old.splice(0, BATCH_SIZE));
    }
  }
  return result;
}
