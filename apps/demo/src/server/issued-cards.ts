import type { Answer, Route } from './answer.js';
import { callVault, type ShopSettings } from './vault.js';

const TEST_CARD = {
  number: '5555555555554444',
  expiration_month: 9,
  expiration_year: new Date().getFullYear() + 3,
  cvc: '737',
};

/** The backend of the reveal page: it stores a card, and lets the card's owner see it. */
export function issuedCardRoutes(shop: ShopSettings): Record<string, Route> {
  const key = shop.issuerKey;
  // The demo has one user. A real backend looks up the cards of whoever is signed in.
  const owned = new Set<unknown>();

  return {
    async 'POST /api/cards'(): Promise<Answer> {
      const body = { type: 'card', data: TEST_CARD, containers: ['/issued/'] };
      const answer = await callVault(shop, '/tokens', { key, body });
      const { id } = answer.body as { id?: string };
      if (id === undefined) return answer;
      owned.add(id);
      return { status: 201, body: { id } };
    },

    'POST /api/card-sessions'({ nonce, tokenId }) {
      if (!owned.has(tokenId)) return { status: 403, body: { detail: 'This is not your card.' } };
      const rule = {
        priority: 1,
        conditions: [{ attribute: 'id', operator: 'equals', value: tokenId }],
        transform: 'reveal',
        permissions: ['token:read'],
      };
      return callVault(shop, '/sessions/authorize', { key, body: { nonce, rules: [rule] } });
    },
  };
}
