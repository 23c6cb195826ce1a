import type { Transaction } from '../../platform/index.js';
import type { TokenEventType, Webhooks } from '../../webhooks/index.js';

/** Tells the webhooks of a change to `tokens`, if `tx` commits. */
export type Announce = (
  tx: Transaction,
  type: TokenEventType,
  tokens: readonly { id: string; type: string }[],
) => Promise<void>;

/** The id and the type are all that leaves. Both are in the clear in the token's row. */
export function createAnnounce(webhooks: Webhooks): Announce {
  return (tx, event, tokens) =>
    webhooks.enqueue(tx, ...tokens.map(({ id, type }) => ({ type: event, data: { id, type } })));
}
