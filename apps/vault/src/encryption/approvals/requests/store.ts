import {
  orderedId,
  VaultError,
  type ApprovalRequestRow,
  type Reader,
  type Transaction,
} from '../../../platform/index.js';
import type { Context } from '../context.js';
import type { ApprovalRequest } from './request.js';

const BATCH_SIZE = 100;

export interface RequestStore {
  get(db: Reader, id: string): Promise<ApprovalRequest>;
  /** Like `get`, and keeps every other vault's writes off the request until `tx` ends. */
  hold(tx: Transaction, id: string): Promise<ApprovalRequest>;
  /** Newest first, from after the request `start`. */
  walk(db: Reader, start?: string): AsyncGenerator<ApprovalRequest>;
  /** The requests that have expired, or whose result has. */
  due(db: Reader, time: number): Promise<string[]>;
  save(tx: Transaction, request: ApprovalRequest): Promise<void>;
}

const requestContext = ({ id }: { id: string }): string => `approval_requests/${id}`;

export const noSuchRequest = (): VaultError =>
  new VaultError('not_found', 'No approval request that you may see has this id.');

export function createRequestStore({ database, keyring }: Context): RequestStore {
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
      let last = start ? await rowOf(db, start) : undefined;
      do {
        const rows = await (last ? newest.where('position', '<', last.position) : newest).execute();
        for (const row of rows) yield open(row);
        last = rows[BATCH_SIZE - 1];
      } while (last);
    },
    async due(db, time) {
      const rows = await table(db).select('id').where('due_at', '<=', time).execute();
      return rows.map(({ id }) => id);
    },
    async save(tx, request) {
      const { id, status, createdAt, expiresAt, result } = request;
      const changing = {
        ...keyring.seal(JSON.stringify(request), requestContext(request)),
        due_at: status === 'PENDING' ? expiresAt : (result?.erasedAt ?? null),
      };
      await tx
        .insertInto('approval_requests')
        .values({ id, position: orderedId(createdAt), ...changing })
        .onConflict((conflict) => conflict.column('id').doUpdateSet(changing))
        .execute();
    },
  };
}
