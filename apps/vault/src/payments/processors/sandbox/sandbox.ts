import { randomInt } from 'node:crypto';
import type { Clock } from '../../../platform/index.js';
import { CANCELLED } from '../channel.js';
import type { Authentication, Charge, Outcome, Processor } from '../processor.js';
import { openMemory, type Memory, type Remembered } from './memory.js';
import { TEST_CARDS } from './test-cards.js';

export interface SandboxOptions {
  now: Clock;
  memory?: Memory;
  /** The origin of the simulated bank. */
  bankUrl?: string;
}

const referenceOf = (paymentId: string): string => `sandbox_${paymentId}`;

function approval(paymentId: string, authentication?: Authentication): Outcome {
  const networkTransactionId = String(randomInt(1e14, 2e14));
  return {
    status: 'authorized',
    reference: referenceOf(paymentId),
    networkTransactionId,
    authentication,
  };
}

function decide(charge: Charge, time: number): Remembered {
  const { paymentId, source, initiator, threeDSecure, amount, currency } = charge;
  const { decline, authentication } = TEST_CARDS[source.number] ?? {};
  const declined = (why: NonNullable<typeof decline>): Remembered => ({
    outcome: { status: 'declined', ...why, reference: referenceOf(paymentId) },
  });
  // Months count from 0 here, so this is the first moment after the month of expiry.
  if (Date.UTC(source.expirationYear, source.expirationMonth) <= time)
    return declined({ code: 'expired_card', declineCode: '54' });
  if (decline) return declined(decline);
  if (initiator === 'merchant') return { outcome: approval(paymentId) };
  if (source.type === 'network_token' && !source.cryptogram)
    return declined({ code: 'invalid_card', declineCode: '14' });

  if (threeDSecure && authentication === 'frictionless')
    return { outcome: approval(paymentId, { wasChallenged: false, liabilityShifted: true }) };
  if (authentication !== 'challenge' && threeDSecure?.mode !== 'always')
    return { outcome: approval(paymentId) };
  return threeDSecure
    ? { challenge: { amount, currency, returnUrl: threeDSecure.returnUrl } }
    : declined({ code: 'authentication_required', declineCode: '1A' });
}

/** Records the shopper's answer, if the payment still waits for one. Gives where they go next. */
export function answerChallenge(
  memory: Memory,
  paymentId: string,
  isApproved: boolean,
): string | undefined {
  const payment = memory.get(paymentId);
  // The second press of a double click leads back too.
  if (!payment?.challenge) return payment?.returnUrl;
  const { returnUrl } = payment.challenge;
  const authentication = { wasChallenged: true, liabilityShifted: isApproved };
  const reference = referenceOf(paymentId);
  const outcome: Outcome = isApproved
    ? approval(paymentId, authentication)
    : { status: 'declined', code: 'authentication_failed', reference, authentication };
  memory.set(paymentId, { outcome, returnUrl });
  return returnUrl;
}

/** A simulated processor, for `cloister dev`. It moves no money. */
export function createSandboxProcessor(options: SandboxOptions): Processor {
  const { now, memory = openMemory(), bankUrl = 'https://bank.invalid' } = options;
  const outcomeOf = (paymentId: string, payment: Remembered): Outcome =>
    payment.challenge
      ? { status: 'challenge', url: `${bankUrl}/${paymentId}`, reference: referenceOf(paymentId) }
      : payment.outcome;

  return {
    name: 'sandbox',
    needsIntent: false,
    takesNetworkTokens: true,
    // A token's number would not show which test card it stands for.
    takesTokenOf: ({ number }) => !Object.hasOwn(TEST_CARDS, number),
    charge(charge) {
      const payment = decide(charge, now());
      memory.set(charge.paymentId, payment);
      const isLost = TEST_CARDS[charge.source.number]?.isUnanswered;
      return Promise.resolve(isLost ? { status: 'unknown' } : outcomeOf(charge.paymentId, payment));
    },
    lookUp({ paymentId }) {
      const payment = memory.get(paymentId);
      return Promise.resolve(payment ? outcomeOf(paymentId, payment) : { status: 'absent' });
    },
    cancel({ paymentId }) {
      const payment = memory.get(paymentId);
      if (payment && !payment.challenge) return Promise.resolve(payment.outcome);
      const outcome = { ...CANCELLED, reference: referenceOf(paymentId) };
      memory.set(paymentId, { outcome });
      return Promise.resolve(outcome);
    },
  };
}
