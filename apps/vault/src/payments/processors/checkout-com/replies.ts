import { z } from 'zod';
import type { FailureCode } from '../../../platform/index.js';
import { CANCELLED, FAILED, UNKNOWN, type Reply } from '../channel.js';
import { declineCodeSchema, networkIdSchema } from '../failures.js';
import type { Authentication, Outcome, Refusal } from '../processor.js';

/** The `response_code` of a decline, or an entry of a 422's `error_codes`, that says what to fix. */
const CARD_FAULTS = new Map<string, FailureCode>([
  ['20014', 'invalid_card'],
  ['20051', 'insufficient_funds'],
  ['20054', 'expired_card'],
  ['200N7', 'incorrect_cvc'],
  ['20151', 'authentication_failed'],
  ['20152', 'authentication_cancelled'],
  ['20153', 'authentication_failed'],
  ['20154', 'authentication_required'],
  ['30015', 'invalid_card'],
  ['card_expired', 'expired_card'],
  ['card_expiry_month_invalid', 'invalid_card'],
  ['card_expiry_year_invalid', 'invalid_card'],
  ['card_number_invalid', 'invalid_card'],
  ['cvv_invalid', 'incorrect_cvc'],
]);

/** The statuses with which a request is turned away unprocessed, and what the operator is told. */
const REFUSALS: Partial<Record<number, string>> = {
  401: 'Checkout.com did not accept CLOISTER_PROCESSOR_SECRET.',
  403: 'Checkout.com does not let CLOISTER_PROCESSOR_SECRET request payments.',
  404: 'CLOISTER_PROCESSOR_URL has no payments API.',
  422: 'Checkout.com found the request invalid. Check that the channel takes this currency and card.',
  429: "Checkout.com's rate limit was reached.",
};

const optional = <Shape extends z.ZodRawShape>(shape: Shape) =>
  z.object(shape).optional().catch(undefined);

const paymentSchema = z.object({
  id: z.string().regex(/^pay_\w{26}$/),
  reference: z.string().nullish(),
  status: z.string(),
  approved: z.boolean().nullish(),
  response_code: declineCodeSchema,
  scheme_id: networkIdSchema,
  processing: optional({
    scheme_transaction_link_id: networkIdSchema,
    recommendation_code: declineCodeSchema,
  }),
  '3ds': optional({
    downgraded: z.boolean().nullish(),
    challenged: z.boolean().nullish(),
    authentication_response: z.string().nullish(),
  }),
  _links: z.object({ redirect: z.object({ href: z.string() }).nullish() }).nullish(),
});

/** A payment, as Checkout.com describes it. */
export type Payment = z.output<typeof paymentSchema>;

const listSchema = z.object({ total_count: z.int(), data: z.array(paymentSchema).nullish() });
const actionsSchema = z.array(z.object({ type: z.string(), response_code: declineCodeSchema }));
const errorSchema = z.object({ error_codes: z.array(z.string()) });

/** Y is an authentication and A an attempt at one, for both of which the issuer is liable. */
function authenticationOf({ '3ds': result }: Payment): Authentication | undefined {
  if (!result) return undefined;
  const isVouchedFor = /^[YA]$/.test(result.authentication_response ?? '');
  return {
    wasChallenged: result.challenged ?? undefined,
    liabilityShifted: isVouchedFor && !result.downgraded,
  };
}

/** Advice of 02 is to try later, 01 to send other details, and 03 to stop. */
function canRetry({ response_code: code, processing }: Payment): boolean | undefined {
  const advice = processing?.recommendation_code;
  if (advice === '01' || advice === '03' || /^[3-9]....$/.test(code ?? '')) return false;
  return advice === '02' || (code && !CARD_FAULTS.has(code)) ? true : undefined;
}

function declineOf(payment: Payment): Refusal {
  const { id: reference, response_code: declineCode } = payment;
  const isUnverified = /^[NR]$/.test(payment['3ds']?.authentication_response ?? '');
  const code = isUnverified
    ? 'authentication_failed'
    : (CARD_FAULTS.get(declineCode ?? '') ?? 'card_declined');
  const authentication = authenticationOf(payment);
  return {
    status: 'declined',
    code,
    reference,
    declineCode,
    canRetry: canRetry(payment),
    authentication,
  };
}

/** `isHeld` says that it was requested with `capture: false`. */
export function outcomeOf(payment: Payment, isHeld: boolean): Outcome {
  const { id: reference, status, approved, _links: links } = payment;
  const hasLapsed = ['Expired', 'Canceled', 'Voided'].includes(status);
  if (approved && !(isHeld && hasLapsed)) {
    return {
      status: 'authorized',
      reference,
      networkTransactionId: payment.scheme_id,
      networkLinkId: payment.processing?.scheme_transaction_link_id,
      authentication: authenticationOf(payment),
    };
  }
  if (status === 'Declined') return declineOf(payment);
  if (status === 'Pending' && links?.redirect)
    return { status: 'challenge', url: links.redirect.href, reference };
  return hasLapsed ? { ...(isHeld && !approved ? CANCELLED : FAILED), reference } : UNKNOWN;
}

/** The payment in a reply to `POST /payments`, or the refusal, if either is certain. */
export function readCharge(
  reply: Reply,
  { isToken, warn }: { isToken: boolean; warn: (reason: string) => void },
): Payment | Refusal | undefined {
  if (reply.status === 201 || reply.status === 202) return paymentSchema.safeParse(reply.json).data;
  const refusal = REFUSALS[reply.status];
  const errors = errorSchema.safeParse(reply.json).data?.error_codes ?? [];
  // A duplicate's twin is being processed. That is a 409 today, and used to be a 429.
  if (!refusal || errors.includes('duplicate_request')) return undefined;
  if (isToken && reply.status === 422) return { ...FAILED, isTokenRefused: true };
  const declineCode = errors.find((error) => CARD_FAULTS.has(error));
  const code = CARD_FAULTS.get(declineCode ?? '');
  if (code) return { status: 'declined', code, declineCode };
  warn(refusal);
  return FAILED;
}

export const readPayment = ({ status, json }: Reply): Payment | undefined =>
  status === 200 ? paymentSchema.safeParse(json).data : undefined;

/** The payments in a reply to `GET /payments?reference=`. A 404 may be a wrong URL, so it is no answer. */
export function readList({ status, json }: Reply, reference: string): Payment[] | undefined {
  const list = status === 200 ? listSchema.safeParse(json).data : undefined;
  return list && (list.data ?? []).filter((it) => it.reference === reference);
}

/** The authorization's response code, in a reply to `GET /payments/{id}/actions`. */
export const readResponseCode = ({ json }: Reply): string | undefined =>
  actionsSchema.safeParse(json).data?.find(({ type }) => type === 'Authorization')?.response_code;
