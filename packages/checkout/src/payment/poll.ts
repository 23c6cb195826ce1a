import type { Challenge } from '../challenge/challenge.js';
import {
  isTransient,
  pause,
  type PaymentRecord,
  type VaultClient,
} from '../session/vault-client.js';

const FIRST_POLL_MS = 500;
const SLOWEST_POLL_MS = 5000;
/** While the shopper is with their bank. They may answer in another tab, or in its app. */
const CHALLENGE_POLL_MS = 2500;
/** A gateway may refuse one poll and pass the next. */
const MAX_REFUSALS = 3;

export interface Watcher {
  /** Called before each poll, with whether the shopper still has a bank to answer. False ends them. */
  goesOn(isWithBank: boolean): boolean;
  /** Called when the bank has a challenge for the shopper. */
  challenge(url: string, payment: PaymentRecord): Challenge;
}

/**
 * Asks the vault until `payment` has an outcome. It is still pending in the result if the vault
 * will not tell. That is no failure: the shopper must not be invited to pay again.
 */
export async function poll(
  client: VaultClient,
  payment: PaymentRecord,
  watcher: Watcher,
): Promise<PaymentRecord> {
  let challenge: Challenge | undefined;
  let refusals = 0;
  let polls = 0;
  const nextPause = (): number => Math.min(FIRST_POLL_MS * 1.5 ** polls++, SLOWEST_POLL_MS);

  while (payment.status === 'pending') {
    const { id, next_action: action } = payment;
    // A cancel that is slow to arrive leaves the form to say why it waits.
    const isWithBank = Boolean(action) && !challenge?.answer;
    if (!watcher.goesOn(isWithBank) || refusals === MAX_REFUSALS) break;
    if (action) {
      challenge ??= watcher.challenge(action.url, payment);
      await challenge.wait(challenge.answer ? nextPause() : CHALLENGE_POLL_MS);
    } else {
      challenge?.end();
      // The processor may yet ask again.
      if (challenge?.answer !== 'cancelled') challenge = undefined;
      await pause(nextPause());
    }
    try {
      const isToCancel = action && challenge?.answer === 'cancelled';
      payment = await (isToCancel ? client.cancelChallenge(id) : client.readPayment(id));
      refusals = 0;
    } catch (error) {
      if (!isTransient(error)) refusals++;
    }
  }
  challenge?.end();
  return payment;
}
