import { CHALLENGE_WORDS, type ChallengeWords } from '../challenge/words.js';

export const ENGLISH = {
  ...CHALLENGE_WORDS.en,
  cardNumber: 'Card number',
  expiry: 'Expiry date',
  cvv: 'Security code',
  cardholderName: 'Name on card',
  optional: '{label} (optional)',
  acceptedCards: 'Accepted cards',
  moreCards: 'and more',
  country: 'Country or region',
  postalCode: 'Postal code',
  zipCode: 'ZIP code',
  postalCodeRequired: 'Enter the postal code.',
  postalCodeInvalid: 'Check the postal code.',
  zipCodeRequired: 'Enter the ZIP code.',
  zipCodeInvalid: 'Check the ZIP code.',
  saveCard: 'Save this card for next time',
  pay: 'Pay {amount}',
  processing: 'Processing…',
  confirming: 'Your payment is being confirmed. Please do not pay again.',
  loading: 'Loading the payment form…',
  paid: 'Payment complete',
  savedCards: 'Pay with',
  newCard: 'A new card',
  card: 'Card',
  cardEnding: '{brand} ending in {last4}',
  expires: 'Expires {date}',
  expired: 'Expired {date}',
  remove: 'Remove',
  removeCard: 'Remove {card}',
  removeQuestion: 'Remove this card?',
  keep: 'Keep',
  notRemoved: 'The card could not be removed. Please try again.',
  card_declined: 'Your card was declined. Please try another card.',
  insufficient_funds: 'Your card has insufficient funds. Please try another card.',
  expired_card: 'Your card has expired. Please try another card.',
  incorrect_cvc: 'The security code is not correct.',
  invalid_card: 'Please check your card details.',
  authentication_required:
    'This card needs a verification that is not available here. Please try another card.',
  authentication_failed:
    'Your bank could not verify that it is you. Nothing was charged. Please try again, or use another card.',
  authentication_cancelled:
    'The verification was not finished. Nothing was charged. Please try again.',
  network_error: 'The connection failed. Please try again: you will not be charged twice.',
  session_expired: 'This payment form has expired. Please reload the page.',
  total_changed:
    'The total has changed to {amount}. Nothing was charged. Please check it, and pay again.',
  order_taken: 'This order has already been paid, or is being paid, in another window.',
  failed: 'The payment did not go through. Please try again.',
  unavailable: 'The payment form could not be loaded. Please reload the page.',
};

export type Wording = Record<keyof typeof ENGLISH, string>;

/** These are optional, so that a set which was whole for an earlier release still compiles. */
type NewerKey =
  | keyof ChallengeWords
  | 'expired'
  | 'total_changed'
  | 'order_taken'
  | 'optional'
  | 'acceptedCards'
  | 'moreCards'
  | 'country'
  | 'postalCode'
  | 'zipCode'
  | 'postalCodeRequired'
  | 'postalCodeInvalid'
  | 'zipCodeRequired'
  | 'zipCodeInvalid'
  | 'authentication_failed'
  | 'authentication_cancelled';

/** Every text of the checkout, by its key. A failure's key is its code. */
export type CheckoutMessages = Omit<Wording, NewerKey> & Partial<Pick<Wording, NewerKey>>;
