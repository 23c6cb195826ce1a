import { randomInt } from 'node:crypto';
import { LRUCache } from 'lru-cache';
import type { FailureCode } from '../../platform/index.js';
import type { Charge, Outcome, ProcessorFactory } from './processor.js';

const MAX_REMEMBERED = 100_000;

const DECLINES: Partial<Record<string, FailureCode>> = {
  '4000000000009995': 'insufficient_funds',
  '4000000000009979': 'card_declined',
  '4000000000003220': 'authentication_required',
};

/** Is authorized, but the answer is lost until the payment is looked up. */
const UNANSWERED = '4000000000000259';

function decide({ paymentId, source, initiator }: Charge, time: number): Outcome {
  const reference = `sandbox_${paymentId}`;
  // Months count from 0 here, so this is the first moment after the month of expiry.
  const hasExpired = Date.UTC(source.expirationYear, source.expirationMonth) <= time;
  const code = hasExpired ? 'expired_card' : DECLINES[source.number];
  if (code) return { status: 'declined', code, reference };
  if (source.type === 'network_token' && initiator === 'customer' && !source.cryptogram) {
    return { status: 'declined', code: 'invalid_card', reference };
  }
  return { status: 'authorized', reference, networkTransactionId: String(randomInt(1e14, 2e14)) };
}

/** A simulated processor, for `cloister dev`. It moves no money, and forgets all when it stops. */
export const createSandboxProcessor: ProcessorFactory = ({ now }) => {
  const outcomes = new LRUCache<string, Outcome>({ max: MAX_REMEMBERED });
  return {
    name: 'sandbox',
    needsIntent: false,
    takesNetworkTokens: true,
    charge(charge) {
      const outcome = decide(charge, now());
      outcomes.set(charge.paymentId, outcome);
      return Promise.resolve(charge.source.number === UNANSWERED ? { status: 'unknown' } : outcome);
    },
    lookUp: ({ paymentId }) => Promise.resolve(outcomes.get(paymentId) ?? { status: 'absent' }),
  };
};
