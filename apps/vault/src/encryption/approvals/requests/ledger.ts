import type { Actor } from '../../../access/index.js';
import { eraseInBatches, type Transaction } from '../../../platform/index.js';
import type { EventType, Webhooks } from '../../../webhooks/index.js';
import type { Context } from '../context.js';
import { summarize } from './present.js';
import { statusAt, type ApprovalRequest } from './request.js';
import type { Status } from './schemas.js';
import type { RequestStore } from './store.js';

/** How reaching each status is logged and announced. */
const ARRIVALS: Record<
  Status,
  [operation: string, event: Extract<EventType, `approval_request.${string}`>]
> = {
  PENDING: ['create', 'approval_request.created'],
  APPROVED: ['run', 'approval_request.approved'],
  DENIED: ['deny', 'approval_request.denied'],
  FAILED: ['fail', 'approval_request.failed'],
  EXPIRED: ['expire', 'approval_request.expired'],
};

export const VAULT: Actor = { id: null, type: 'vault' };

export interface Ledger {
  /** Stores a request that has reached its status, with the audit entry and the event. */
  enter(tx: Transaction, actor: Actor, request: ApprovalRequest): Promise<ApprovalRequest>;
  /** Closes what has expired, and erases what is old. Several vaults may do this at once. */
  sweep: () => Promise<void>;
}

function describe({ guarded, approvers }: ApprovalRequest): string {
  const kinds = new Set(guarded.map(({ action }) => action.kind));
  const names = approvers.map(({ user, app }) => (user ? `user ${user}` : `app ${String(app)}`));
  return `For ${[...kinds].join(', ')}. Approved by ${names.join(', ') || 'no one'}`;
}

export function createLedger(
  context: Context,
  store: RequestStore,
  webhooks: Webhooks,
  retentionMs: number | undefined,
): Ledger {
  const { database, audit, now } = context;

  async function enter(tx: Transaction, actor: Actor, reached: ApprovalRequest) {
    const closed = { call: undefined, closedAt: Math.min(now(), reached.expiresAt) };
    const request = reached.status === 'PENDING' ? reached : { ...reached, ...closed };
    const [operation, type] = ARRIVALS[request.status];
    await store.save(tx, request);
    await audit.record(tx, actor, {
      entityType: 'approval_request',
      entityId: request.id,
      operation,
      message: describe(request),
    });
    await webhooks.enqueue(tx, { type, data: summarize(request, now()) });
    return request;
  }

  async function age(tx: Transaction, id: string): Promise<void> {
    const request = await store.hold(tx, id);
    const status = statusAt(request, now());
    if (status !== request.status) await enter(tx, VAULT, { ...request, status });
    else if (request.result && request.result.erasedAt <= now()) {
      await store.save(tx, { ...request, result: undefined });
    }
  }

  return {
    enter,
    async sweep() {
      const failures: unknown[] = [];
      for (const id of await store.due(database.reader, now())) {
        // One damaged row must not keep the results after it from being erased.
        await database.write((tx) => age(tx, id)).catch((error: unknown) => failures.push(error));
      }
      if (retentionMs !== undefined)
        await eraseInBatches(database, (tx, limit) =>
          store.eraseClosed(tx, now() - retentionMs, limit),
        );
      if (failures.length > 0) throw failures[0];
    },
  };
}
