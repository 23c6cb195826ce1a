import type { Checkout } from '../session/checkout.js';
import {
  isTransient,
  pause,
  type PaymentRecord,
  type VaultClient,
} from '../session/vault-client.js';

const FIRST_POLL_MS = 500;
const SLOWEST_POLL_MS = 5000;
/** A gateway may refuse one poll and pass the next. */
const MAX_REFUSALS = 3;
/** For how many polls a checkout that has ended goes on asking: about two minutes. */
const POLLS_AFTER_CLOSE = 28;

/** The live checkout that follows each payment. One that has ended leaves the events to it. */
const followers = new Map<string, Checkout>();

export function isTakenOver(checkout: Checkout, { id }: PaymentRecord): boolean {
  return checkout.isClosed && (followers.get(id) ?? checkout) !== checkout;
}

/**
 * Asks the vault until `payment` has an outcome. It is still pending in the result if the vault
 * will not tell. That is no failure: the shopper must not be invited to pay again.
 */
export async function follow(
  checkout: Checkout,
  client: VaultClient,
  payment: PaymentRecord,
): Promise<PaymentRecord> {
  if (!checkout.isClosed) followers.set(payment.id, checkout);
  let refusals = 0;
  let pollsLeft = POLLS_AFTER_CLOSE;
  for (let ms = FIRST_POLL_MS; payment.status === 'pending'; ms *= 1.5) {
    checkout.isConfirming = true;
    checkout.host.refresh();
    if (refusals === MAX_REFUSALS || (checkout.isClosed && pollsLeft-- === 0)) break;
    await pause(Math.min(ms, SLOWEST_POLL_MS));
    try {
      payment = await client.readPayment(payment.id);
      refusals = 0;
    } catch (error) {
      if (!isTransient(error)) refusals++;
    }
  }
  return payment;
}
