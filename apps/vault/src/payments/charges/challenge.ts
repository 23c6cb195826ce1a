import { isLoopbackHost, MINUTE } from '../../platform/index.js';
import type { Challenge } from '../processors/processor.js';
import type { PaymentContext } from './context.js';
import { whilePending } from './journal.js';
import type { Payment } from './ledger.js';

/** EMV 3-D Secure gives a shopper ten minutes for each page of a challenge. */
export const CHALLENGE_MS = 10 * MINUTE;

const MAX_URL_LENGTH = 8192;

export const isAbandoned = ({ challenge_until }: Payment, time: number): boolean =>
  challenge_until !== null && challenge_until <= time;

/** A page of another party must not be on the vault's origin, where it could read the fields. */
function isShowable(text: string, returnTo: string, allowsLoopback: boolean): boolean {
  if (text.length > MAX_URL_LENGTH || !URL.canParse(text)) return false;
  const { protocol, hostname, origin } = new URL(text);
  const isLocal = allowsLoopback && protocol === 'http:' && isLoopbackHost(hostname);
  return (protocol === 'https:' || isLocal) && origin !== new URL(returnTo).origin;
}

/** Notes that the shopper has a challenge to answer. One that cannot be shown is abandoned at once. */
export async function noteChallenge(
  context: PaymentContext,
  payment: Payment,
  { url, reference }: Challenge,
): Promise<Payment> {
  const time = context.now();
  const isFit = isShowable(url, payment.return_to ?? '', context.allowsLoopback);
  if (isFit && payment.challenge_url === new URL(url).href) return payment;
  if (!isFit) {
    const message =
      "Processor: a challenge's address must use HTTPS, on another origin than the vault's";
    context.logger.warn({ payment: payment.id }, message);
  }
  return whilePending(context, payment.id, (held) => {
    // This word of a challenge may be older than its answer, or than its end.
    if (held.committed_at !== null || isAbandoned(held, time)) return {};
    return {
      processor_reference: reference ?? held.processor_reference,
      challenge_url: isFit ? new URL(url).href : null,
      challenge_until: isFit ? (held.challenge_until ?? time + CHALLENGE_MS) : time,
    };
  });
}

/** Ends a payment's challenge now, and makes it due for a look-up, which tells the processor. */
export function abandonChallenge(context: PaymentContext, payment: Payment): Promise<Payment> {
  const time = context.now();
  if (payment.challenge_url === null) return Promise.resolve(payment);
  const due = { looked_up_at: null, look_up_at: time };
  return whilePending(context, payment.id, () => ({
    challenge_url: null,
    challenge_until: time,
    ...due,
  }));
}
