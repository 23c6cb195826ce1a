import type { CardData } from '../../../tokens/index.js';
import type { CardholderInfo } from '../schemas.js';

export const STATUSES = ['active', 'suspended', 'inactive'] as const;
export type Status = (typeof STATUSES)[number];

/** A card's number or a network token's, with its expiry. */
export type Account = Required<Pick<CardData, 'number' | 'expiration_month' | 'expiration_year'>>;

export interface ProvisionOrder {
  data: Account & { cvc?: string };
  merchant_id?: string;
  cardholder_info?: CardholderInfo;
}

export interface Provisioned {
  /** The provider's name for the token. A provider may give the same one again for the same card. */
  reference: string;
  data: Account;
  /** The payment account reference, which a card shares with all of its network tokens. */
  par?: string;
  status: Status;
}

export interface Cryptogram {
  cryptogram: string;
  eci?: string;
}

/**
 * Whoever gets tokens from the card networks. A method throws a `ProvisionRefusal` for a card that
 * is turned down, `not_found` for a reference that is gone, and otherwise `unavailable`.
 */
export interface Provider {
  readonly name: 'remote' | 'sandbox';
  provision(order: ProvisionOrder): Promise<Provisioned>;
  cryptogram(reference: string): Promise<Cryptogram>;
  /** Succeeds if the token has that status already, and throws `conflict` if it cannot have it. */
  setStatus(reference: string, status: 'active' | 'suspended'): Promise<void>;
  account(reference: string): Promise<{ card_art?: Record<string, unknown> }>;
  delete(reference: string): Promise<void>;
  close?(): Promise<void>;
}

/** A card is good through the last day of its month. */
export const hasExpired = (account: Account, time: number): boolean =>
  Date.UTC(account.expiration_year, account.expiration_month) <= time;
