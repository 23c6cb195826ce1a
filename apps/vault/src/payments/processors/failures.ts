import type { FailureCode } from '../../platform/index.js';

/** Why a payment can fail, in words that a shopper may be shown. A processor's own never are. */
export const FAILURE_MESSAGES: Record<FailureCode, string> = {
  card_declined: 'The card was declined.',
  insufficient_funds: 'The card has insufficient funds.',
  expired_card: 'The card has expired.',
  incorrect_cvc: "The card's security code is incorrect.",
  invalid_card: "The card's details are not valid.",
  authentication_required: 'The card needs 3-D Secure authentication, which is not supported.',
  processor_error: 'The payment could not be processed. The card was not charged.',
};

export const FAILURE_CODES = Object.keys(FAILURE_MESSAGES) as FailureCode[];
