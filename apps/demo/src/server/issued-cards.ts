import type { Answer, Route } from './answer.js';
import { clientOf, type ShopSettings } from './vault.js';

const TEST_CARD = {
  number: '5555555555554444',
  expiration_month: 9,
  expiration_year: new Date().getFullYear() + 3,
  cvc: '737',
};

/** The backend of the reveal page: it stores a card, and lets the card's owner see it. */
export function issuedCardRoutes(shop: ShopSettings): Record<string, Route> {
  const vault = clientOf(shop, shop.issuerKey);
  // The demo has one user. A real backend looks up the cards of whoever is signed in.
  const owned = new Set<string>();

  return {
    async 'POST /api/cards'(): Promise<Answer> {
      const { id } = await vault.tokens.create({
        type: 'card',
        data: TEST_CARD,
        containers: ['/issued/'],
      });
      owned.add(id);
      return { status: 201, body: { id } };
    },

    async 'POST /api/card-sessions'({ nonce, tokenId }) {
      if (typeof tokenId !== 'string' || !owned.has(tokenId))
        return { status: 403, body: { detail: 'This is not your card.' } };
      await vault.sessions.authorizeReveal({ nonce: String(nonce), tokenIds: [tokenId] });
      return { status: 200, body: {} };
    },
  };
}
