import { eraseInBatches, orderedIdFloor, type Database } from '../../platform/index.js';
import { VAULT, type Audit } from './audit.js';

/** Erases the entries from before `time`. Several vaults may do this at once. */
export async function eraseEntriesBefore(
  database: Database,
  audit: Audit,
  time: number,
): Promise<void> {
  const first_kept = orderedIdFloor(time);
  const old = database.reader.selectFrom('audit_log').where('id', '<', first_kept);
  if (!(await old.select('id').limit(1).executeTakeFirst())) return;

  // First, so that no gap in the log is without its reason.
  const message = `Entries before ${new Date(time).toISOString()}`;
  await database.write(async (tx) => {
    await audit.record(tx, VAULT, { entityType: 'log', operation: 'erase', message });
    const horizon = tx.updateTable('audit_horizon').set({ first_kept });
    await horizon.where('first_kept', '<', first_kept).execute();
  });
  await eraseInBatches(database, async (tx, limit) => {
    const batch = old.select('id').orderBy('id').limit(limit);
    const result = await tx
      .deleteFrom('audit_log')
      .where('id', 'in', batch)
      .executeTakeFirstOrThrow();
    return Number(result.numDeletedRows);
  });
}
