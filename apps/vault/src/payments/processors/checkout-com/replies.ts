import { z } from 'zod';
import type { FailureCode } from '../../../platform/index.js';
import { FAILED, UNKNOWN, type Reply } from '../channel.js';
import type { Finding, Outcome } from '../processor.js';

/** The `response_code` of a decline, or an entry of a 422's `error_codes`, that says what to fix. */
const CARD_FAULTS = new Map<string, FailureCode>([
  ['20014', 'invalid_card'],
  ['20051', 'insufficient_funds'],
  ['20054', 'expired_card'],
  ['200N7', 'incorrect_cvc'],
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

const paymentSchema = z.object({
  id: z.string().regex(/^pay_\w{26}$/),
  reference: z.string().nullish(),
  status: z.string(),
  approved: z.boolean().nullish(),
  response_code: z.string().nullish(),
  scheme_id: z
    .string()
    .regex(/^\P{Cc}{1,100}$/u)
    .optional()
    .catch(undefined),
  _links: z.object({ redirect: z.object({}).nullish() }).nullish(),
});

const listSchema = z.object({ total_count: z.int(), data: z.array(paymentSchema).nullish() });
const errorSchema = z.object({ error_codes: z.array(z.string()) });

function outcomeOf(payment: z.output<typeof paymentSchema>): Outcome {
  const { id: reference, status, approved } = payment;
  if (approved) return { status: 'authorized', reference, networkTransactionId: payment.scheme_id };
  if (status === 'Declined') {
    const code = CARD_FAULTS.get(payment.response_code ?? '') ?? 'card_declined';
    return { status: 'declined', code, reference };
  }
  // The link goes to nobody, so this payment can only expire.
  if (status === 'Pending' && payment._links?.redirect) {
    return { status: 'declined', code: 'authentication_required', reference };
  }
  return status === 'Expired' || status === 'Canceled' ? { ...FAILED, reference } : UNKNOWN;
}

/** What a reply to `POST /payments` means, if that is certain. */
export function readCharge(reply: Reply, warn: (reason: string) => void): Outcome | undefined {
  if (reply.status === 201 || reply.status === 202) {
    const payment = paymentSchema.safeParse(reply.json).data;
    return payment && outcomeOf(payment);
  }
  const refusal = REFUSALS[reply.status];
  const errors = errorSchema.safeParse(reply.json).data?.error_codes ?? [];
  // A duplicate's twin is being processed. That is a 409 today, and used to be a 429.
  if (!refusal || errors.includes('duplicate_request')) return undefined;
  const code = errors.map((error) => CARD_FAULTS.get(error)).find(Boolean);
  if (code) return { status: 'declined', code };
  warn(refusal);
  return FAILED;
}

/** What a reply to `GET /payments?reference=` means. A 404 may be a wrong URL, so it is no answer. */
export function readList({ status, json }: Reply, reference: string): Finding | undefined {
  const list = status === 200 ? listSchema.safeParse(json).data : undefined;
  if (list?.total_count === 0) return { status: 'absent' };
  const payment = list?.data?.find((it) => it.reference === reference);
  return payment && outcomeOf(payment);
}
