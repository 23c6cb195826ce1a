import { VaultError } from '../../platform/index.js';
import type { Payment } from '../charges/ledger.js';
import type { Session } from './store.js';

export type SessionStatus = 'open' | 'pending' | 'paid' | 'expired';

/** A session has no state of its own, so it cannot disagree with its latest payment. */
export function statusOf(
  session: Session,
  latest: Payment | undefined,
  now: number,
): SessionStatus {
  if (latest?.status === 'authorized') return 'paid';
  if (latest?.status === 'pending') return 'pending';
  return now < session.open_until ? 'open' : 'expired';
}

const CONFLICTS = {
  pending: 'A payment of this checkout session is pending. Wait for its outcome.',
  paid: 'This checkout session has been paid.',
  expired: 'This checkout session has expired. Create a new one.',
};

export function requireOpen(status: SessionStatus): void {
  if (status !== 'open') throw new VaultError('conflict', CONFLICTS[status]);
}

export const sessionEnded = (): VaultError =>
  new VaultError(
    'unauthenticated',
    'This checkout session is unknown or has expired. Have your backend create a new one.',
  );
