import { randomUUID } from 'node:crypto';
import type { Answer } from './answer.js';
import type { ShopSettings } from './vault.js';

export const CHARGES_PATH = '/simulated-processor/charges';

const FORMATS = {
  amount: /^[1-9]\d*$/,
  number: /^\d{12,19}$/,
  expiry: /^\d\d\/\d\d$/,
  cvc: /^\d{3,4}$/,
};

/**
 * Stands in for a payment processor, and moves no money. Like a real one, it takes a whole card and
 * knows nothing of tokens. It keeps nothing, and its answer holds the last four digits only.
 */
export function simulateCharge(shop: ShopSettings, fields: Record<string, unknown>): Answer {
  const bad = Object.entries(FORMATS).find(([name, format]) => !format.test(String(fields[name])));
  if (bad) return { status: 400, body: { detail: `The processor needs a valid ${bad[0]}.` } };

  const number = String(fields.number);
  const outcome = shop.isDeclinedTestCard(number) ? 'declined' : 'approved';
  return {
    status: 201,
    body: {
      id: `simulated_${randomUUID()}`,
      outcome,
      amount: fields.amount,
      last4: number.slice(-4),
    },
  };
}
