import type { Logger } from 'pino';
import type { Clock, FailureCode, Outbound, RecurringType } from '../../platform/index.js';

interface Account {
  number: string;
  expirationMonth: number;
  expirationYear: number;
  cvc?: string;
}

export interface CardSource extends Account {
  type: 'card';
  holderName?: string;
}

export interface NetworkTokenSource extends Account {
  type: 'network_token';
  /** A brand's id, such as `visa`. */
  brand: string;
  cryptogram?: string;
  eci?: string;
}

export interface BillingAddress {
  /** An ISO 3166 code of two letters. */
  country: string;
  postalCode?: string;
}

/** One attempt to take money from a card. */
export interface Charge {
  /** The idempotency key and the reference at the processor. */
  paymentId: string;
  orderId: string;
  /** In the currency's ISO 4217 minor units. */
  amount: number;
  /** An ISO 4217 code, in upper case. */
  currency: string;
  customerId?: string;
  source: CardSource | NetworkTokenSource;
  /** Holds the card and its code until the outcome is known. Only if the processor `needsIntent`. */
  tokenIntentId?: string;
  /** The shopper's choice on a co-badged card, as a brand's id. */
  network?: string;
  initiator: 'customer' | 'merchant';
  /** Whether the card is used once, is about to be saved, or was saved before. */
  storage: 'none' | 'first' | 'stored';
  previousNetworkTransactionId?: string;
  previousNetworkLinkId?: string;
  /** Only if the merchant is the initiator. */
  recurringType?: RecurringType;
  /** Without it, no shopper can be sent to a challenge. */
  threeDSecure?: { mode: 'automatic' | 'always'; returnUrl: string };
  billingAddress?: BillingAddress;
}

/** What 3-D Secure came to. */
export interface Authentication {
  /** Whether the shopper had to answer their bank, if the processor says. */
  wasChallenged?: boolean;
  liabilityShifted: boolean;
}

export interface Approval {
  status: 'authorized';
  reference: string;
  networkTransactionId?: string;
  networkLinkId?: string;
  authentication?: Authentication;
}

/** It is certain that no money moved. */
export interface Refusal {
  status: 'declined' | 'failed';
  code: FailureCode;
  reference?: string;
  /** The processor's own code. */
  declineCode?: string;
  /** Whether the same charge may be tried again, if the processor says. */
  canRetry?: boolean;
  authentication?: Authentication;
  /** It rests on the vault never taking the money, and so is void if the vault has committed. */
  isGivenUp?: true;
  /** The processor could still take the money, so the vault goes on asking it to cancel. */
  isStillOpen?: boolean;
  /** The network token was turned away unprocessed, and the card may do. */
  isTokenRefused?: true;
}

/** The shopper must go to `url`, and answer their bank. */
export interface Challenge {
  status: 'challenge';
  url: string;
  reference?: string;
}

export type Outcome = Approval | Refusal | Challenge | { status: 'unknown' };

/** `absent` means that the processor has no such payment, or none that could be charged. */
export type Finding = Outcome | { status: 'absent' };

/** An earlier charge. */
export interface Query extends Pick<Charge, 'paymentId' | 'orderId'> {
  /** The processor's id for it, if the vault has learnt that. */
  reference?: string;
  hasThreeDSecure: boolean;
  /** No request of the charge can still be on its way. */
  isOverdue: boolean;
}

/** Puts a step on disk before an adapter takes the next. False means that it must not go on. */
export interface Journal {
  remember(reference: string): Promise<boolean>;
  /** The adapter is about to take money that is only held. */
  commit(): Promise<boolean>;
}

/** No method throws for what the other side does. */
export interface Processor {
  name: string;
  needsIntent: boolean;
  takesNetworkTokens: boolean;
  /** If it takes those of some cards only. The others are charged by their number. */
  takesTokenOf?(card: { brand: string; number: string }): boolean;
  /** Why it could never charge this amount, if there is a reason. */
  refuseAmount?(amount: number, currency: string): string | undefined;
  charge(charge: Charge, journal: Journal): Promise<Outcome>;
  /** What became of an earlier charge. It never starts another. */
  lookUp(query: Query, journal: Journal): Promise<Finding>;
  /** Ends a challenge. A refusal means that no later answer can lead to a charge. */
  cancel(query: Query): Promise<Outcome>;
  /**
   * For a processor that holds the money of a payment with 3-D Secure. It takes that money if the
   * payment `isPaid`, and frees it otherwise. `authorized` means that it has been taken.
   */
  reconcile?(query: Query, isPaid: boolean): Promise<Outcome>;
}

/** What the vault lends to a processor. */
export interface ProcessorContext {
  outbound: Outbound;
  logger: Logger;
  now: Clock;
}

export type ProcessorFactory = (context: ProcessorContext) => Processor;
