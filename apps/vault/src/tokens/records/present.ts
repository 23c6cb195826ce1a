import { isInBrowser, type Caller, type Transform } from '../../access/index.js';
import type { Bins } from '../bins/bins.js';
import { enrichmentOf } from '../bins/present.js';
import { TOKEN_TYPES } from '../types/index.js';
import type { Summary } from '../types/token-type.js';
import type { TokenReply } from './replies.js';
import { expressionsOf, wholeData, type Token } from './token.js';

const timeOf = (time: number | null) => (time === null ? undefined : new Date(time).toISOString());

/** What a caller gets of a token that it has touched but may not read. */
export function outlineOf(token: Token): TokenReply {
  return {
    id: token.id,
    type: token.type,
    containers: token.containers,
    created_at: new Date(token.createdAt).toISOString(),
    modified_at: timeOf(token.modifiedAt),
    expires_at: timeOf(token.expiresAt),
  };
}

function summaryOf({ type, data }: Token, caller: Caller, bins: Bins): Summary | undefined {
  const summary = TOKEN_TYPES[type].summarize?.(data, caller.bin_length);
  const card = summary?.card;
  if (!card) return summary;
  // Which of two narrow ranges a card is in would tell a page about digits that it may not see.
  const digits = isInBrowser(caller) ? card.bin : TOKEN_TYPES[type].cardNumber?.(data);
  if (digits) Object.assign(card, enrichmentOf(bins.find(digits), card.brand));
  return summary;
}

/** The one way in which a token becomes a reply: all that `caller` may see of it, and no more. */
export function presentToken(
  token: Token,
  caller: Caller,
  granted: Transform,
  bins: Bins,
): TokenReply {
  const { privacy } = token.settings;
  const isRedacted =
    granted === 'redact' || (granted === 'mask' && privacy?.restriction_policy === 'redact');
  const summary = isRedacted ? undefined : summaryOf(token, caller, bins);
  const reply = outlineOf(token);
  reply.metadata = token.metadata;

  // A public key's reply reaches the merchant's page.
  if (caller.type === 'public') return Object.assign(reply, { card: summary?.card });

  reply.created_by = token.createdBy;
  reply.modified_by = token.modifiedBy ?? undefined;
  reply.privacy = privacy;
  if (isRedacted) return reply;
  return Object.assign(reply, summary, expressionsOf(token), {
    data: granted === 'reveal' ? wholeData(token) : token.masked,
    fingerprint: token.fingerprint,
  });
}

/** The reply to a write may be kept for replays, longer than a security code may live. */
export function presentWritten(
  token: Token,
  caller: Caller,
  granted: Transform,
  bins: Bins,
): TokenReply {
  return presentToken({ ...token, securityCode: undefined }, caller, granted, bins);
}
