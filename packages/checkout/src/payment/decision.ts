import { CheckoutError, misconfigured } from '../failure.js';
import type { PaymentDecision } from '../types.js';

/** What a header can carry, within the vault's limit. */
const IDEMPOTENCY_KEY = /^[!-~]([ -~]{0,253}[!-~])?$/;

/** `randomUUID` is missing outside secure contexts. */
const randomKey = (): string => crypto.getRandomValues(new Uint32Array(4)).join('-');

/**
 * Offers the page a decision, and resolves to the payment's idempotency key once it may go on.
 * `offer` returns whether the page wants the payment to wait.
 */
export function awaitDecision(
  offer: (decision: PaymentDecision) => boolean,
  timeoutMs: number,
): Promise<string> {
  let timer: ReturnType<typeof setTimeout>;
  return new Promise<string>((resolve, reject) => {
    const decision: PaymentDecision = {
      continuePaymentCreation(options) {
        const key: unknown = options?.idempotencyKey ?? randomKey();
        if (typeof key === 'string' && IDEMPOTENCY_KEY.test(key)) resolve(key);
        else reject(misconfigured('idempotencyKey must be 1 to 255 printable ASCII characters.'));
      },
      abortPaymentCreation: () =>
        reject(new CheckoutError('payment_aborted', 'The page aborted the payment.')),
    };
    const late = `The page held the payment, and called neither continuePaymentCreation() nor abortPaymentCreation() within ${timeoutMs} ms.`;
    timer = setTimeout(() => reject(new CheckoutError('payment_start_timeout', late)), timeoutMs);
    if (!offer(decision)) decision.continuePaymentCreation();
  }).finally(() => clearTimeout(timer));
}
