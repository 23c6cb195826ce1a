import { z } from 'zod';
import type { FailureCode } from '../../../platform/index.js';
import { CANCELLED, FAILED, UNKNOWN, type Reply } from '../channel.js';
import { declineCodeSchema, networkIdSchema } from '../failures.js';
import type { Authentication, Outcome, Refusal } from '../processor.js';

/** By an error's `decline_code`, or else its `code`. */
const CARD_FAULTS = new Map<string | undefined, FailureCode>([
  ['insufficient_funds', 'insufficient_funds'],
  ['expired_card', 'expired_card'],
  ['incorrect_cvc', 'incorrect_cvc'],
  ['invalid_cvc', 'incorrect_cvc'],
  ['incorrect_number', 'invalid_card'],
  ['invalid_number', 'invalid_card'],
  ['invalid_expiry_month', 'invalid_card'],
  ['invalid_expiry_year', 'invalid_card'],
  ['incorrect_zip', 'invalid_card'],
  ['authentication_required', 'authentication_required'],
  ['payment_intent_authentication_failure', 'authentication_failed'],
]);

/** By an error's `advice_code`, or else its `decline_code`. */
const ADVICE = new Map<string | undefined, boolean>([
  ['try_again_later', true],
  ['do_not_try_again', false],
  ['confirm_card_data', false],
  ['lost_card', false],
  ['stolen_card', false],
  ['pickup_card', false],
  ['invalid_account', false],
  ['revocation_of_authorization', false],
  ['revocation_of_all_authorizations', false],
]);

/** What the operator is told of a request that Stripe has turned away. */
const REFUSALS: Partial<Record<number, string>> = {
  400: 'Stripe found the request invalid. Check that the account takes this currency and amount, and may send raw card data.',
  401: 'Stripe did not accept CLOISTER_PROCESSOR_SECRET.',
  402: 'Stripe refused the request. Check that the account may send raw card data.',
  403: 'Stripe does not let CLOISTER_PROCESSOR_SECRET make payments.',
  404: "CLOISTER_PROCESSOR_URL is not Stripe's API.",
  429: "Stripe's rate limit was reached.",
};

const errorSchema = z.object({
  type: z.string().optional(),
  code: declineCodeSchema,
  decline_code: declineCodeSchema,
  advice_code: declineCodeSchema,
});

const cardSchema = z.object({
  network_transaction_id: networkIdSchema,
  transaction_link_id: networkIdSchema,
  three_d_secure: z
    .object({ authentication_flow: z.string().nullish(), result: z.string().nullish() })
    .nullish(),
});

const intentSchema = z.object({
  id: z.string().regex(/^pi_\w{1,200}$/),
  status: z.string(),
  last_payment_error: errorSchema.nullish(),
  next_action: z.object({ redirect_to_url: z.object({ url: z.string() }).nullish() }).nullish(),
  latest_charge: z
    .object({ payment_method_details: z.object({ card: cardSchema }) })
    .optional()
    .catch(undefined),
});

export type Intent = z.output<typeof intentSchema>;

const methodSchema = z.object({ id: z.string().regex(/^pm_\w{1,200}$/) });
const problemSchema = z.object({
  error: errorSchema.extend({ payment_intent: intentSchema.optional().catch(undefined) }),
});

function declineOf(error: z.output<typeof errorSchema>): Refusal {
  const code = CARD_FAULTS.get(error.decline_code) ?? CARD_FAULTS.get(error.code);
  return {
    status: 'declined',
    code: code ?? 'card_declined',
    declineCode: error.decline_code ?? error.code,
    canRetry: ADVICE.get(error.advice_code) ?? ADVICE.get(error.decline_code),
  };
}

function authenticationOf({ latest_charge: charge }: Intent): Authentication | undefined {
  if (!charge) return undefined;
  const { authentication_flow: flow, result } =
    charge.payment_method_details.card.three_d_secure ?? {};
  return {
    wasChallenged: flow === 'challenge',
    liabilityShifted: result === 'authenticated' || result === 'attempt_acknowledged',
  };
}

export function outcomeOf(intent: Intent): Outcome {
  const { id: reference, status, last_payment_error: error } = intent;
  const authentication = authenticationOf(intent);
  if (status === 'succeeded' || status === 'requires_capture') {
    const card = intent.latest_charge?.payment_method_details.card;
    const ids = {
      networkTransactionId: card?.network_transaction_id,
      networkLinkId: card?.transaction_link_id,
    };
    return { status: 'authorized', reference, ...ids, authentication };
  }
  if (status === 'requires_payment_method' && error)
    return { ...declineOf(error), reference, authentication };
  const url = status === 'requires_action' && intent.next_action?.redirect_to_url?.url;
  if (url) return { status: 'challenge', url, reference };
  return status === 'canceled' ? { ...CANCELLED, reference } : UNKNOWN;
}

export const readIntent = ({ status, json }: Reply): Intent | undefined =>
  status === 200 ? intentSchema.safeParse(json).data : undefined;

export const readMethod = ({ status, json }: Reply): { id: string } | undefined =>
  status === 200 ? methodSchema.safeParse(json).data : undefined;

/** What an error reply means, if it is certain that the request moved no money. */
export function readRefusal(reply: Reply, warn: (reason: string) => void): Outcome | undefined {
  const error = problemSchema.safeParse(reply.json).data?.error;
  const intent = error?.payment_intent;
  // An intent that was confirmed before is in the error too, and may well have succeeded.
  const known = intent && outcomeOf(intent);
  if (known && known.status !== 'unknown') return known;
  if (reply.status === 402 && error?.type === 'card_error') return declineOf(error);
  const refusal = REFUSALS[reply.status];
  if (!refusal || /unexpected_state|lock_timeout/.test(error?.code ?? '')) return undefined;
  warn(refusal);
  return FAILED;
}
