import {
  idempotencyKeyOf,
  untyped,
  type Replier,
  type SendOnce,
  type Transaction,
} from '../../platform/index.js';
import { createTurns } from '../turns.js';

/** Runs the write that ends an action, and gives its result as whoever asked is to get it. */
export type Commit<Sent = string> = (work: (tx: Transaction) => Promise<unknown>) => Promise<Sent>;

/**
 * `SendOnce.inSteps`, where a repeat waits for the first try to end. It would otherwise take the
 * steps too, and be refused for a code that the first has spent.
 */
export type ActOnce = (
  reply: Replier,
  status: 200 | 201 | 204,
  act: (commit: Commit) => Promise<string>,
) => Promise<void>;

export function createActOnce(sendOnce: SendOnce): ActOnce {
  const inTurn = createTurns();
  return (replier, status, act) => {
    const reply = untyped(replier);
    const send = () => sendOnce.inSteps(reply, act, status);
    const key = idempotencyKeyOf(reply.request);
    return key === undefined ? send() : inTurn(`${reply.request.caller.id} ${key}`, send);
  };
}
