import type { FastifyReply } from 'fastify';
import { idempotencyKeyOf, type SendOnce, type Transaction } from '../../platform/index.js';
import { createTurns } from '../turns.js';

/** Runs the write that ends an action, and hands its result to whoever asked. */
export type Commit = (work: (tx: Transaction) => Promise<unknown>) => Promise<unknown>;

/**
 * `SendOnce`, for an action with steps before its write. A replay skips those too: they may spend
 * a code, or fail now that the action has been done.
 */
export type ActOnce = (
  reply: FastifyReply,
  status: 200 | 201 | 204,
  act: (commit: Commit) => Promise<unknown>,
) => Promise<unknown>;

class NotYetDone extends Error {}

export function createActOnce(sendOnce: SendOnce): ActOnce {
  const inTurn = createTurns();
  return (reply, status, act) => {
    const commit: Commit = (work) => sendOnce(reply, work, status);
    const key = idempotencyKeyOf(reply.request);
    if (key === undefined) return act(commit);
    return inTurn(`${reply.request.caller.id} ${key}`, () =>
      commit(() => Promise.reject(new NotYetDone())).catch((error: unknown) => {
        if (error instanceof NotYetDone) return act(commit);
        throw error;
      }),
    );
  };
}
