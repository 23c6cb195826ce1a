import type { Keyring } from '../../platform/index.js';
import {
  card as cardType,
  type CardData,
  type Token,
  type TokenContext,
} from '../../tokens/index.js';

/** The token or intent that a network token was made from, and does not outlive. */
export interface Holder {
  type: 'token' | 'token_intent';
  id: string;
  /** An id may be used again after a deletion. This never is. */
  seq: string;
}

/** Where a card is filed now, which decides who reaches its network token. */
export interface Filing {
  containers: readonly string[];
  /** The card's token hides even its summary from a masked reader. */
  isRestricted?: boolean;
}

export interface Card extends Filing {
  /** Absent for a card that came in the request. */
  holder?: Holder;
  data: CardData;
  numberHash: string;
}

/** The cards that network tokens are made from. */
export interface Cards {
  /** Undefined also for a token that holds something else. */
  find(type: Holder['type'], id: string): Promise<Card | undefined>;
  fromData(data: CardData): Card;
}

/** A card that the vault does not hold counts as filed where its token would be. */
export const DEFAULT_FILING: Filing = { containers: [cardType.container] };

function cardIn({ type, data }: Token): CardData | undefined {
  if (type === 'card') return data as CardData;
  return type === 'card_number' ? { number: data as string } : undefined;
}

export function createCards(context: TokenContext, keyring: Keyring): Cards {
  const stores = { token: context.tokenStore, token_intent: context.intentStore };

  const fromData = (data: CardData): Card => ({
    ...DEFAULT_FILING,
    data,
    numberHash: keyring.hash('fingerprint', ['network token card', data.number]).toString('hex'),
  });

  return {
    fromData,
    async find(type, id) {
      const token = await stores[type].find(context.database.reader, id);
      const data = token && cardIn(token);
      if (!data) return undefined;
      return {
        ...fromData(data),
        holder: { type, id: token.id, seq: token.seq },
        containers: token.containers,
        isRestricted: token.settings.privacy?.restriction_policy === 'redact',
      };
    },
  };
}
