import type { Logger } from 'pino';
import type { RowSignatures } from '../../access/index.js';
import { invalidInput, MINUTE, VaultError, type Keyring } from '../../platform/index.js';
import type { TokenContext } from '../../tokens/index.js';
import type { Webhooks } from '../../webhooks/index.js';
import type { FindCredential } from '../network-tokens/credentials.js';
import type { Processor } from '../processors/processor.js';
import { type Ledger, type Payment } from './ledger.js';
import type { SavedCards } from './saved-cards.js';

/** Many times the deadline of an outbound call, to allow for queues and for clocks that differ. */
export const IN_FLIGHT_MS = 5 * MINUTE;

export interface PaymentDependencies extends TokenContext {
  keyring: Keyring;
  signatures: RowSignatures;
  processor: Processor | undefined;
  network: { findCredential: FindCredential; followCard: TokenContext['onConversion'] };
  webhooks: Webhooks;
  logger: Logger;
  /** Whether a challenge may be on plain HTTP at loopback, as under `cloister dev`. */
  allowsLoopback: boolean;
}

/** What the operations on payments and checkout sessions work with. */
export interface PaymentContext extends PaymentDependencies {
  ledger: Ledger;
  savedCards: SavedCards;
}

export function requireProcessor({ processor }: PaymentContext): Processor {
  if (processor) return processor;
  throw new VaultError(
    'invalid',
    'This vault has no payment processor. Its operator can choose one with CLOISTER_PROCESSOR.',
  );
}

/** Refuses an order at once that the processor would refuse when it is paid. */
export function requireChargeable(
  context: PaymentContext,
  { amount, currency }: Pick<Payment, 'amount' | 'currency'>,
): void {
  const message = requireProcessor(context).refuseAmount?.(amount, currency);
  if (message) throw invalidInput([{ path: ['amount'], message }]);
}

export const paymentNotFound = (): VaultError =>
  new VaultError('not_found', 'No payment has this id.');
