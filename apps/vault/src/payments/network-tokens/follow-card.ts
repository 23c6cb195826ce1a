import type { TokenContext } from '../../tokens/index.js';
import { entry, type NetworkTokenContext } from './context.js';
import { announce } from './events.js';
import { slotFor } from './record.js';

/** Makes the way to move an intent's network tokens to the token that its card has gone into. */
export function createFollowCard(context: NetworkTokenContext): TokenContext['onConversion'] {
  const { keyring, store, audit } = context;
  return async (tx, actor, intent, { id, seq }) => {
    for (const listed of await store.listOfIntent(tx, intent.seq)) {
      const token = await store.lock(tx, listed.slot);
      if (token?.holder?.seq !== intent.seq) continue;

      const slotOf = (card: string) => slotFor(keyring, token.provider, card, token.merchantId);
      // It keeps its slot if the token has its own there, or if its merchant was not recorded.
      const isFree = slotOf(intent.seq) === token.slot && !(await store.lock(tx, slotOf(seq)));
      const holder = { type: 'token', id, seq } as const;
      await store.move(tx, { ...token, holder, slot: isFree ? slotOf(seq) : token.slot });
      await audit.record(tx, actor, entry(token, 'update', 'Moved from its intent to a token.'));
      await announce(context, tx, 'network_token.updated', { ...token, holder });
    }
  };
}
