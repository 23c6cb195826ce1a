import type { Signed } from './row-parts.js';

export type FailureCode =
  | 'card_declined'
  | 'insufficient_funds'
  | 'expired_card'
  | 'incorrect_cvc'
  | 'invalid_card'
  | 'authentication_required'
  | 'authentication_failed'
  | 'authentication_cancelled'
  | 'processor_error';

export type ThreeDSecureMode = 'automatic' | 'always' | 'never';

export type RecurringType = 'subscription' | 'instalment' | 'unscheduled';

export type SaveFailureCode = 'card_unavailable' | 'token_refused' | 'vault_error';

export interface CheckoutSessionRow extends Signed {
  id: string;
  application_id: string;
  key_hash: string;
  secret_hash: string;
  order_id: string;
  customer_id: string | null;
  amount: number;
  currency: string;
  /** 1 or 0. */
  cvv_recapture: number;
  /** 1 or 0. */
  unique_order: number;
  three_d_secure: ThreeDSecureMode | null;
  /** The merchant's page, to which a shopper comes back from a challenge that took the whole tab. */
  return_url: string | null;
  /** The origin at which the shopper's browser reaches the vault. */
  vault_url: string | null;
  /** Brands' ids, with commas between them. Null for any brand. */
  accepted_brands: string | null;
  /** 1, or else 0 or null. */
  collect_billing_address: number | null;
  created_at: number;
  /** The API's `expires_at`. No payment begins after it. */
  open_until: number;
  /** When the row is purged. */
  expires_at: number;
}

export interface PaymentRow extends Signed {
  id: string;
  application_id: string;
  idempotency_hash: string;
  /** Null if the merchant initiated it. */
  session_id: string | null;
  /** Counts a session's payments from 1. */
  attempt: number;
  order_id: string;
  customer_id: string | null;
  amount: number;
  currency: string;
  status: 'pending' | 'authorized' | 'declined' | 'failed';
  failure_code: FailureCode | null;
  last4: string | null;
  brand: string | null;
  /** The shopper's choice on a co-badged card. */
  network: string | null;
  credential: 'card' | 'network_token';
  storage: 'none' | 'first' | 'stored';
  /** Holds the card while the payment is pending. */
  token_intent_id: string | null;
  saved_card_id: string | null;
  /** Why a card that the shopper wanted saved was not. */
  save_failure_code: SaveFailureCode | null;
  /** 1 if its session allows the order no other. */
  unique_order: number;
  processor: string;
  processor_reference: string | null;
  network_transaction_id: string | null;
  /** Mastercard's id for a series of payments. */
  network_link_id: string | null;
  /** The processor's own code for a refusal. */
  decline_code: string | null;
  /** 1 or 0, or null if it is not known. */
  can_retry: number | null;
  recurring_type: RecurringType | null;
  /** The vault's page to which a challenge leads back. Null if the payment has no 3-D Secure. */
  return_to: string | null;
  /** Where the shopper is to go, while there is a challenge to answer. */
  challenge_url: string | null;
  /** Set once there has been a challenge. From this time on, it counts as abandoned. */
  challenge_until: number | null;
  /** When the vault chose to take money that was only held. It cannot give the payment up after. */
  committed_at: number | null;
  /** When the sweep next checks that the processor agrees with a payment that is settled. */
  reconcile_at: number | null;
  /** 1 or 0, once the processor has said. */
  was_challenged: number | null;
  liability_shifted: number | null;
  created_at: number;
  settled_at: number | null;
  /** Until then, the charge may yet reach the processor. */
  in_flight_until: number;
  looked_up_at: number | null;
  /** When the sweep next asks the processor, if the payment is still pending. */
  look_up_at: number;
}

export interface SavedCardRow extends Signed {
  token_id: string;
  application_id: string;
  customer_id: string;
  fingerprint: string;
  /** As chosen for the first charge, whose transaction id holds on that network alone. */
  network: string | null;
  network_transaction_id: string | null;
  network_link_id: string | null;
}

export interface PaymentTables {
  checkout_sessions: CheckoutSessionRow;
  payments: PaymentRow;
  saved_cards: SavedCardRow;
}
