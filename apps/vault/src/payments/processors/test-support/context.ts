import { onTestFinished, vi } from 'vitest';
import { LOOPBACK } from '../../../../test/support/destination.js';
import { NUMBER } from '../../../../test/support/fixtures.js';
import { createLogger } from '../../../platform/logger.js';
import { createOutbound } from '../../../platform/outbound/outbound.js';
import type { Charge } from '../processor.js';

export const CHARGE: Charge = {
  paymentId: '0b6f3a52-7c1d-4e8a-9b20-5d4c3e2f1a09',
  orderId: 'order "1" & ü',
  amount: 4200,
  currency: 'EUR',
  source: {
    type: 'card',
    number: NUMBER,
    expirationMonth: 12,
    expirationYear: 2030,
    cvc: '737',
    holderName: 'Zoë Shopper',
  },
  initiator: 'customer',
  storage: 'none',
};

export const THREE_D_SECURE = {
  mode: 'automatic',
  returnUrl: 'https://vault.test/checkout/return',
};

export const watchedJournal = () => ({
  remember: vi.fn(async () => true),
  commit: vi.fn(async () => true),
});

/** What the vault lends to a processor, and the lines that it has logged. */
export function lend(options = {}) {
  const log: string[] = [];
  const logger = createLogger('trace', { write: (line) => void log.push(line) });
  const outbound = createOutbound({ ...LOOPBACK, ...options });
  onTestFinished(() => outbound.close());
  return { outbound, logger, log, now: () => Date.parse('2028-01-01T00:00:00Z') };
}

export const replyWith = (status: number, body: unknown) => (response) =>
  response.writeHead(status).end(typeof body === 'string' ? body : JSON.stringify(body));
