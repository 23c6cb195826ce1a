import { offsetOf, type Reader, type TemplateRow, type Transaction } from '../../platform/index.js';
import type { TemplateListing } from './schemas.js';

type Match = Partial<Pick<TemplateRow, 'id' | 'group_id' | 'name' | 'kid'>>;

const matching = (db: Reader, match: Match) =>
  db.selectFrom('templates').where((where) => where.and(match));

const live = (db: Reader, match: Match) => matching(db, match).where('deleted_at', 'is', null);

export async function saveTemplate(tx: Transaction, row: TemplateRow): Promise<void> {
  await tx
    .insertInto('templates')
    .values(row)
    .onConflict((conflict) => conflict.column('id').doUpdateSet(row))
    .execute();
}

export function findTemplate(db: Reader, match: Match): Promise<TemplateRow | undefined> {
  return live(db, match).selectAll().limit(1).executeTakeFirst();
}

export function findEvenIfDeleted(db: Reader, match: Match): Promise<TemplateRow | undefined> {
  return matching(db, match).selectAll().executeTakeFirst();
}

/** A page of templates, oldest first, and how many match in all. */
export async function listTemplates(
  db: Reader,
  match: Match,
  listing: TemplateListing,
): Promise<{ rows: TemplateRow[]; total: number }> {
  const rest = live(db, match).where('position', '>', listing.start ?? '');
  const page = rest.selectAll().orderBy('position').limit(listing.size).offset(offsetOf(listing));
  const count = rest.select(({ fn }) => fn.countAll<number>().as('total'));
  return { rows: await page.execute(), total: (await count.executeTakeFirstOrThrow()).total };
}

/** Whether a template still needs this key or group. */
export async function hasTemplate(db: Reader, match: Match): Promise<boolean> {
  return (await findTemplate(db, match)) !== undefined;
}
