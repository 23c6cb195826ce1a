import {
  createPace,
  eraseReplies,
  mapYielding,
  orderedId,
  VaultError,
  type ApprovalRequestRow,
  type Reader,
  type Transaction,
} from '../../../platform/index.js';
import { unlessDamaged } from '../../damage.js';
import type { Context } from '../context.js';
import type { ApprovalRequest } from './request.js';

/** Few, as one query holds the thread on SQLite, and a request may hold megabytes. */
const BATCH_SIZE = 10;

export interface RequestStore {
  get(db: Reader, id: string): Promise<ApprovalRequest>;
  /** Like `get`, and keeps every other vault's writes off the request until `tx` ends. */
  hold(tx: Transaction, id: string): Promise<ApprovalRequest>;
  /** Newest first, from after the request `start`. */
  walk(db: Reader, start?: string): AsyncGenerator<ApprovalRequest>;
  /** The requests that are pending or have a result, but for any that are damaged. */
  walkLive(db: Reader): AsyncGenerator<ApprovalRequest>;
  /** The requests that have expired, or whose result has. */
  due(db: Reader, time: number): Promise<string[]>;
  save(tx: Transaction, request: ApprovalRequest): Promise<void>;
  /** Erases up to `limit` of the requests that closed by `time`, and says how many it found. */
  eraseClosed(tx: Transaction, time: number, limit: number): Promise<number>;
}

const requestContext = ({ id }: { id: string }): string => `approval_requests/${id}`;

export const noSuchRequest = (): VaultError =>
  new VaultError('not_found', 'No approval request that you may see has this id.');

export function createRequestStore({ database, keyring, now }: Context): RequestStore {
  const table = (db: Reader) => db.selectFrom('approval_requests');
  const open = (row: ApprovalRequestRow) =>
    JSON.parse(keyring.unseal(row, requestContext(row))) as ApprovalRequest;
  const rowOf = (db: Reader, id: string) =>
    table(db).selectAll().where('id', '=', id).executeTakeFirstOrThrow(noSuchRequest);

  return {
    get: (db, id) => rowOf(db, id).then(open),
    async hold(tx, id) {
      await database.lock(tx, `approval_requests/${id}`);
      return open(await rowOf(tx, id));
    },
    async *walk(db, start) {
      const newest = table(db).selectAll().orderBy('position', 'desc').limit(BATCH_SIZE);
      const pace = createPace();
      let last = start ? await rowOf(db, start) : undefined;
      do {
        const rows = await (last ? newest.where('position', '<', last.position) : newest).execute();
        for (const row of rows) {
          await pace();
          yield open(row);
        }
        last = rows[BATCH_SIZE - 1];
      } while (last);
    },
    async *walkLive(db) {
      const live = await table(db).select('id').where('due_at', '>', 0).execute();
      const pace = createPace();
      while (live.length > 0) {
        const ids = live.splice(0, BATCH_SIZE).map(({ id }) => id);
        for (const row of await table(db).selectAll().where('id', 'in', ids).execute()) {
          await pace();
          const request = await unlessDamaged(() => open(row));
          if (request) yield request;
        }
      }
    },
    async due(db, time) {
      const rows = await table(db).select('id').where('due_at', '<=', time).execute();
      return rows.map(({ id }) => id);
    },
    async save(tx, request) {
      const { id, status, createdAt, expiresAt, closedAt = now(), result } = request;
      const changing = {
        ...keyring.seal(JSON.stringify(request), requestContext(request)),
        due_at: status === 'PENDING' ? expiresAt : (result?.erasedAt ?? null),
        closed_at: status === 'PENDING' ? null : closedAt,
      };
      await tx
        .insertInto('approval_requests')
        .values({ id, position: orderedId(createdAt), ...changing })
        .onConflict((conflict) => conflict.column('id').doUpdateSet(changing))
        .execute();
    },
    async eraseClosed(tx, time, limit) {
      const rows = await table(tx)
        .select('id')
        .where('closed_at', '<=', time)
        .limit(limit)
        .execute();
      await mapYielding(rows, async ({ id }) => {
        await tx.deleteFrom('approval_requests').where('id', '=', id).execute();
        await eraseReplies(tx, id);
      });
      return rows.length;
    },
  };
}
