import type { IncomingMessage } from 'node:http';
import { expression } from '@cloister/node';
import type { Answer } from './answer.js';
import { CHARGES_PATH } from './simulated-processor.js';
import { answerFor, clientOf, type ShopSettings } from './vault.js';

/** Charges a token. The vault's proxy puts the card in place of each expression. */
export async function charge(
  shop: ShopSettings,
  { token, cents }: { token: unknown; cents: number },
  { socket }: IncomingMessage,
): Promise<Answer> {
  if (typeof token !== 'string')
    return { status: 400, body: { detail: 'Send the id of a token.' } };
  try {
    const card = expression.token(token);
    const reply = await clientOf(shop).proxy.send({
      url: `http://127.0.0.1:${String(socket.localPort)}${CHARGES_PATH}`,
      json: {
        amount: cents,
        number: card.field('number'),
        expiry: card.filter('card_exp', 'MM/YY'),
        cvc: card.field('cvc'),
      },
    });
    return { status: reply.status, body: await reply.json() };
  } catch (error) {
    return answerFor(error);
  }
}
