import type { Logger } from 'pino';
import type { Clock, FailureCode, Outbound } from '../../platform/index.js';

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
}

/** `declined` and `failed` mean that it is certain that no money moved. */
export type Outcome =
  | { status: 'authorized'; reference: string; networkTransactionId?: string }
  | { status: 'declined' | 'failed'; code: FailureCode; reference?: string }
  | { status: 'unknown' };

/** `absent` means that the processor is sure that it has no such payment. */
export type Finding = Outcome | { status: 'absent' };

/** Neither method throws for what the other side does. */
export interface Processor {
  name: string;
  needsIntent: boolean;
  takesNetworkTokens: boolean;
  /** If it takes those of some brands only. Other cards are charged by their number. */
  networkTokenBrands?: readonly string[];
  /** Why it could never charge this amount, if there is a reason. */
  refuseAmount?(amount: number, currency: string): string | undefined;
  charge(charge: Charge): Promise<Outcome>;
  /** What became of an earlier charge. It never charges. */
  lookUp(payment: Pick<Charge, 'paymentId' | 'orderId'>): Promise<Finding>;
}

/** What the vault lends to a processor. */
export interface ProcessorContext {
  outbound: Outbound;
  logger: Logger;
  now: Clock;
}

export type ProcessorFactory = (context: ProcessorContext) => Processor;
