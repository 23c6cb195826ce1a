import type { Caller, Transform } from '../../access/index.js';
import { summarizeCard } from '../../tokens/index.js';
import type { Filing } from './cards.js';
import type { NetworkToken } from './record.js';
import type { NetworkTokenReply } from './replies.js';

/** The one way in which a network token becomes a reply. */
export function presentNetworkToken(
  token: NetworkToken,
  filing: Filing,
  { bin_length }: Caller,
  transform: Transform,
): NetworkTokenReply {
  const { id, status, holder, data, card, par, modifiedAt } = token;
  const outline = {
    id,
    status,
    ...(holder && { [`${holder.type}_id`]: holder.id }),
    created_by: token.createdBy ?? undefined,
    created_at: new Date(token.createdAt).toISOString(),
    modified_by: token.modifiedBy ?? undefined,
    modified_at: modifiedAt === undefined ? undefined : new Date(modifiedAt).toISOString(),
  };
  if (transform === 'redact' || (transform === 'mask' && filing.isRestricted)) return outline;

  const masked = data.number.slice(-4).padStart(data.number.length, 'X');
  return {
    ...outline,
    data: transform === 'reveal' ? data : { ...data, number: masked },
    network_token: summarizeCard(data, bin_length),
    card: { ...card, bin: card.bin?.slice(0, bin_length) ?? null },
    par,
  };
}
