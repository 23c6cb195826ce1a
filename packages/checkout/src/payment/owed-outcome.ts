// A challenge may end while its page is away or reloading. The tab's next page then reports it.

const keyOf = (paymentId: string): string => `cloister:challenge:${paymentId}`;

/** A browser may refuse storage. The payment ends all the same, and the form shows it if it is paid. */
function withStorage<Result>(use: (storage: Storage) => Result): Result | undefined {
  try {
    return use(sessionStorage);
  } catch {
    return undefined;
  }
}

export function oweOutcome(paymentId: string): void {
  withStorage((storage) => storage.setItem(keyOf(paymentId), '1'));
}

export function clearOwedOutcome(paymentId: string): void {
  withStorage((storage) => storage.removeItem(keyOf(paymentId)));
}

export const isOutcomeOwed = (paymentId: string): boolean =>
  withStorage((storage) => storage.getItem(keyOf(paymentId))) === '1';
