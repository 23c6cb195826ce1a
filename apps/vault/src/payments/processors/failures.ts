import { z } from 'zod';
import type { FailureCode } from '../../platform/index.js';

/** Why a payment can fail, in words that a shopper may be shown. A processor's own never are. */
export const FAILURE_MESSAGES: Record<FailureCode, string> = {
  card_declined: 'The card was declined.',
  insufficient_funds: 'The card has insufficient funds.',
  expired_card: 'The card has expired.',
  incorrect_cvc: "The card's security code is incorrect.",
  invalid_card: "The card's details are not valid.",
  authentication_required:
    'The card needs 3-D Secure authentication, which this payment could not offer.',
  authentication_failed: 'The bank could not verify the cardholder.',
  authentication_cancelled: 'The verification with the bank was not finished.',
  processor_error: 'The payment could not be processed. The card was not charged.',
};

export const failureCodeSchema = z
  .enum(Object.keys(FAILURE_MESSAGES) as FailureCode[])
  .meta({ id: 'FailureCode' });

/** Whether the same charge may be tried again, where the processor gives no advice. */
export const USUAL_RETRY: Record<FailureCode, boolean | null> = {
  card_declined: null,
  insufficient_funds: true,
  expired_card: false,
  incorrect_cvc: false,
  invalid_card: false,
  authentication_required: false,
  authentication_failed: true,
  authentication_cancelled: true,
  processor_error: true,
};

/** A code, and no prose: a processor's text may quote the card. */
export const declineCodeSchema = z
  .union([z.string(), z.int().transform(String)])
  .pipe(z.string().regex(/^(?!.*\d{9})[\w.:-]{1,60}$/))
  .optional()
  .catch(undefined);

/** An id that a card network gave. A flaw in one must not cost a certain outcome. */
export const networkIdSchema = z
  .string()
  .regex(/^\P{Cc}{1,100}$/u)
  .optional()
  .catch(undefined);
