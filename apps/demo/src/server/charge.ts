import type { IncomingMessage } from 'node:http';
import type { Answer } from './answer.js';
import { CHARGES_PATH } from './simulated-processor.js';
import { callVault, type ShopSettings } from './vault.js';

/** Charges a token. The vault's proxy puts the card in place of each expression. */
export async function charge(
  shop: ShopSettings,
  { token, cents }: { token: unknown; cents: number },
  { socket }: IncomingMessage,
): Promise<Answer> {
  // The id goes into expressions, so the page must not be able to add to them.
  if (typeof token !== 'string' || !/^[\w-]+$/.test(token)) {
    return { status: 400, body: { detail: 'Send the id of a token.' } };
  }
  return callVault(shop, '/proxy', {
    key: shop.backendKey,
    headers: { 'bt-proxy-url': `http://127.0.0.1:${String(socket.localPort)}${CHARGES_PATH}` },
    body: {
      amount: cents,
      number: `{{ ${token} | json: '$.number' }}`,
      expiry: `{{ ${token} | card_exp: 'MM/YY' }}`,
      cvc: `{{ ${token} | json: '$.cvc' }}`,
    },
  });
}
