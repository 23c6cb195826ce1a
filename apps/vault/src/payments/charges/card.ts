import { summarizeCard, type CardData, type Token } from '../../tokens/index.js';

/** A token or an intent that holds all that a charge needs. */
export interface Card extends Token {
  data: CardData & { expiration_month: number; expiration_year: number };
}

export function isCard(token: Token): token is Card {
  if (token.type !== 'card') return false;
  const { expiration_month, expiration_year } = token.data as CardData;
  return expiration_month !== undefined && expiration_year !== undefined;
}

/** What a page may learn of a card's number, by the same rule as in a token's reply. */
export function describeCard({ data }: Card): { brand: string | null; last4: string | null } {
  const { brand, last4 } = summarizeCard(data, 6);
  return { brand, last4 };
}
