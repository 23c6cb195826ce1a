import type { Actor } from '../../access/index.js';

/** A card that the vault holds. */
export type CardReference = { tokenId: string } | { tokenIntentId: string };

/** What a processor charges in place of a card's number. */
export interface NetworkCredential {
  type: 'network_token';
  number: string;
  expirationMonth: number;
  expirationYear: number;
  brand: string;
  cryptogram?: string;
  eci?: string;
}

/**
 * The card's network token, provisioned on first use. Undefined means that the card itself is to be
 * charged. Call it outside any transaction, and only for a card that `actor` may charge.
 */
export type FindCredential = (
  card: CardReference,
  use: { needsCryptogram: boolean },
  actor: Actor,
) => Promise<NetworkCredential | undefined>;
