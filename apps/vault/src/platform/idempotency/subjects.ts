// A reply that is kept for replays is a copy of what it shows, and goes when that does.

import { type Reader, type Transaction } from '../database/database.js';
import { precompileBlind } from '../database/precompile.js';
import type { ReplySubjectRow } from '../database/tables.js';

const ROWS_PER_STATEMENT = 100;

/** For each write whose reply will be kept: what that shows so far, and until when. */
const shown = new WeakMap<Transaction, Map<string, number | null>>();

/** Says that the reply of this write shows `subject`, which expires at `until`. */
export function showInReply(tx: Transaction, subject: string, until: number | null = null): void {
  shown.get(tx)?.set(subject, until);
}

const insert = precompileBlind((tx: Transaction, ...rows: ReplySubjectRow[]) =>
  tx.insertInto('reply_subjects').values(rows),
);

/** Runs `work`, and stores what it has shown under the record that keeps its reply. */
export async function noteSubjects<Result>(
  tx: Transaction,
  record_id: string,
  work: (tx: Transaction) => Promise<Result>,
): Promise<Result> {
  const subjects = new Map<string, number | null>();
  shown.set(tx, subjects);
  const result = await work(tx).finally(() => shown.delete(tx));
  const rows = [...subjects].map(([subject, erase_at]) => ({ subject, record_id, erase_at }));
  while (rows.length > 0) await insert(tx, ...rows.splice(0, ROWS_PER_STATEMENT));
  return result;
}

const subjects = (db: Reader) => db.selectFrom('reply_subjects').select('record_id');

const erase = (tx: Transaction, records: ReturnType<typeof subjects>) =>
  tx.updateTable('idempotency_records').set({ reply: null }).where('id', 'in', records).execute();

/** Erases the kept replies that show `subject`. Their keys stay taken, so nothing is made again. */
export async function eraseReplies(tx: Transaction, subject: string): Promise<void> {
  await erase(tx, subjects(tx).where('subject', '=', subject));
}

/** Follows a change of the time at which `subject` expires. */
export async function eraseRepliesAt(
  tx: Transaction,
  subject: string,
  erase_at: number | null,
): Promise<void> {
  await tx.updateTable('reply_subjects').set({ erase_at }).where('subject', '=', subject).execute();
}

/** Erases up to `limit` of the replies whose subject has expired, and says how many it found. */
export async function eraseExpiredReplies(
  tx: Transaction,
  time: number,
  limit: number,
): Promise<number> {
  const due = await subjects(tx).where('erase_at', '<=', time).limit(limit).execute();
  if (due.length === 0) return 0;
  const ids = due.map(({ record_id }) => record_id);
  await erase(tx, subjects(tx).where('record_id', 'in', ids));
  await tx.deleteFrom('reply_subjects').where('record_id', 'in', ids).execute();
  return due.length;
}

export async function hasExpiredSubject(
  db: Reader,
  recordId: string,
  time: number,
): Promise<boolean> {
  const due = subjects(db).where('record_id', '=', recordId).where('erase_at', '<=', time);
  return (await due.limit(1).executeTakeFirst()) !== undefined;
}
