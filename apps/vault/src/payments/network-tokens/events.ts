import type { Transaction } from '../../platform/index.js';
import type { BeforeRemoval } from '../../tokens/index.js';
import type { NetworkTokenEventType, WebhookEvent } from '../../webhooks/index.js';
import type { NetworkTokenContext } from './context.js';
import type { NetworkToken } from './record.js';

type Subject = Pick<NetworkToken, 'id' | 'status' | 'holder'>;

const eventOf = (type: NetworkTokenEventType, { id, status, holder }: Subject): WebhookEvent => ({
  type,
  data: { id, status, ...(holder && { [`${holder.type}_id`]: holder.id }) },
});

/** Tells the webhooks of a change to `token`, if `tx` commits. */
export const announce = (
  { webhooks }: NetworkTokenContext,
  tx: Transaction,
  type: NetworkTokenEventType,
  token: Subject,
): Promise<void> => webhooks.enqueue(tx, eventOf(type, token));

/** The database retires a network token when its card's row goes. This tells the webhooks so. */
export function createAnnounceRetired({ store, webhooks }: NetworkTokenContext): BeforeRemoval {
  return async (tx, table, cards) => {
    if (!(await webhooks.mayBeWanted('network_token.deleted'))) return;
    const type = table === 'tokens' ? 'token' : 'token_intent';
    const ids = new Map(cards.map(({ seq, id }) => [seq, id]));
    const rows = await store.lockHeldBy(tx, type, [...ids.keys()]);
    const events = rows.map(({ id, status, seq }) => {
      const holder = { type, seq, id: ids.get(seq) ?? '' } as const;
      return eventOf('network_token.deleted', { id, status, holder });
    });
    await webhooks.enqueue(tx, ...events);
  };
}
