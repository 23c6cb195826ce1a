import {
  lowerUuid,
  offsetOf,
  orderedIdFloor,
  type AuditRow,
  type Reader,
} from '../../platform/index.js';
import type { LogQuery } from './schemas.js';

/** The newest entry about an entity, or the newest with a given operation. */
export function findLatest(
  db: Reader,
  entityId: string,
  operation?: string,
): Promise<AuditRow | undefined> {
  let entries = db.selectFrom('audit_log').selectAll().where('entity_id', '=', entityId);
  if (operation) entries = entries.where('operation', '=', operation);
  return entries.orderBy('id', 'desc').limit(1).executeTakeFirst();
}

/** One page of the entries that precede the id `before`, newest first, and how many match. */
export async function listEntries(
  db: Reader,
  query: LogQuery,
  before: string | undefined,
): Promise<{ rows: AuditRow[]; total: number }> {
  const { entity_type, entity_id, start_date, end_date, start } = query;
  // Ids sort by time, so dates need no index of their own.
  const idAt = (time?: number) => (time === undefined ? undefined : orderedIdFloor(time));

  let matching = db.selectFrom('audit_log');
  if (entity_type) matching = matching.where('entity_type', '=', entity_type);
  if (entity_id)
    matching = matching.where('entity_id', 'in', [...new Set([entity_id, lowerUuid(entity_id)])]);
  const first = idAt(start_date);
  if (first) matching = matching.where('id', '>=', first);
  const [end] = [before, start, idAt(end_date)].filter(Boolean).sort();
  if (end) matching = matching.where('id', '<', end);

  const page = matching.orderBy('id', 'desc').limit(query.size).offset(offsetOf(query));
  const counted = matching.select(({ fn }) => fn.countAll().as('total'));
  const { total } = await counted.executeTakeFirstOrThrow();
  return { rows: await page.selectAll().execute(), total: Number(total) };
}

/** The oldest thousand entries between two ids. */
export function listBetween(db: Reader, after: string, before: string): Promise<AuditRow[]> {
  const entries = db.selectFrom('audit_log').where('id', '>', after).where('id', '<', before);
  return entries.selectAll().orderBy('id').limit(1000).execute();
}
