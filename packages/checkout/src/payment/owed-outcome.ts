import type { VaultClient } from '../session/vault-client.js';

// A challenge may end while its page is away or reloading. The tab's next page then reports it.

const keyOf = ({ sessionKey }: VaultClient): string => `cloister:challenge:${sessionKey}`;

/** A browser may refuse storage. The payment ends all the same, and the form shows it if it is paid. */
function withStorage<Result>(use: (storage: Storage) => Result): Result | undefined {
  try {
    return use(sessionStorage);
  } catch {
    return undefined;
  }
}

export function oweOutcome(client: VaultClient, paymentId: string): void {
  withStorage((storage) => storage.setItem(keyOf(client), paymentId));
}

export function clearOwedOutcome(client: VaultClient): void {
  withStorage((storage) => storage.removeItem(keyOf(client)));
}

/** The id of the session's payment whose end this tab has yet to report. */
export const owedOutcome = (client: VaultClient): string | undefined =>
  withStorage((storage) => storage.getItem(keyOf(client))) ?? undefined;
