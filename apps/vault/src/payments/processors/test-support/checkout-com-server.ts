import { randomBytes } from 'node:crypto';
import { z } from 'zod';
import { startDestination } from '../../../../test/support/destination.js';

// A simulation of Checkout.com's Payments API, written from its API reference and guides. It is
// stricter than the real one: an unknown field, or a missing idempotency key, is refused.

export const ACCOUNT = { secretKey: 'sk_sbox_for_tests', channelId: `pc_${'a'.repeat(26)}` };

/** Its sandbox's cards, by the response code that they get. */
export const DECLINED_CARDS = {
  '20051': '4544249167673670',
  '20059': '4897453568485113',
  '20154': '4500622868341387',
  '200N7': '4734868958733862',
  '30015': '4024007162185267',
};

const number = z.string().regex(/^\d{12,19}$/, 'card_number_invalid');

const account = z.strictObject({
  expiry_month: z.int().min(1).max(12),
  expiry_year: z.int().min(2028, 'card_expired').max(9999),
  name: z.string().max(255).optional(),
  cvv: z
    .string()
    .regex(/^\d{3,4}$/, 'cvv_invalid')
    .optional(),
  stored: z.boolean().default(false),
  store_for_future_use: z.boolean().default(true),
});

const fields = z.strictObject({
  source: z.discriminatedUnion('type', [
    account.extend({ type: z.literal('card'), number }),
    account.extend({
      type: z.literal('network_token'),
      token: number,
      token_type: z.enum(['vts', 'mdes', 'applepay', 'googlepay']),
      cryptogram: z.base64().max(100).optional(),
      eci: z.string().max(2).optional(),
    }),
  ]),
  amount: z.int().min(0).max(999_999_999),
  currency: z.string().regex(/^[A-Z]{3}$/),
  reference: z.string().max(50),
  processing_channel_id: z.literal(ACCOUNT.channelId),
  payment_type: z.enum(['Regular', 'Recurring', 'MOTO', 'Installment', 'Unscheduled']),
  merchant_initiated: z.boolean(),
  previous_payment_id: z.string().max(100).optional(),
  capture: z.boolean().default(true),
  metadata: z.record(z.string(), z.union([z.string(), z.number(), z.boolean()])).optional(),
  processing: z
    .strictObject({ preferred_scheme: z.enum(['visa', 'mastercard', 'cartes_bancaires']) })
    .optional(),
  '3ds': z.strictObject({ enabled: z.boolean(), allow_upgrade: z.boolean().optional() }).optional(),
});

const STEPS = { CLP: 100, BHD: 10, IQD: 10, JOD: 10, KWD: 10, LYD: 10, OMR: 10, TND: 10 };

const requestSchema = fields
  .refine((it) => it.amount % (STEPS[it.currency] ?? 1) === 0, 'amount_invalid')
  .refine(
    (it) =>
      !it.merchant_initiated ||
      (it.payment_type !== 'Regular' && it.previous_payment_id && it.source.stored),
    'merchant_initiated_invalid',
  )
  .refine(
    ({ source, previous_payment_id }) =>
      source.type === 'card' || previous_payment_id || (source.cryptogram && source.eci),
    'cryptogram_required',
  );

export async function startCheckoutCom() {
  const payments = [];
  const replies = new Map();
  /** `forces3ds` is a risk rule of the account. `losesReplies` cuts the line after the work. */
  const behaviour = { forces3ds: false, losesReplies: false };

  function pay(request) {
    const id = `pay_${randomBytes(13).toString('hex')}`;
    const base = { id, reference: request.reference, amount: request.amount };
    const [code] =
      Object.entries(DECLINED_CARDS).find(([, it]) => it === request.source.number) ?? [];
    const upgrades = code === '20154' && request['3ds']?.allow_upgrade !== false;
    if (behaviour.forces3ds || upgrades || request['3ds']?.enabled) {
      const _links = { redirect: { href: `${server.url}/3ds/${id}` } };
      return [202, { ...base, status: 'Pending', '3ds': { enrolled: 'Y' }, _links }];
    }
    const result = code
      ? { approved: false, status: 'Declined', response_code: code }
      : { approved: true, status: 'Authorized', response_code: '10000' };
    return [201, { ...base, ...result, scheme_id: `48934106549165${payments.length}`, _links: {} }];
  }

  function create({ headers, body }) {
    const key = headers['cko-idempotency-key'];
    if (headers['content-type'] !== 'application/json' || !key) return [400];
    if (replies.has(key)) return replies.get(key);
    const { data: request, error } = requestSchema.safeParse(JSON.parse(body));
    if (error) {
      const error_codes = error.issues.map(({ message }) => message);
      return [422, { error_type: 'request_invalid', error_codes }];
    }
    const reply = pay(request);
    replies.set(key, reply);
    payments.push({ ...reply[1], request });
    return reply;
  }

  function list(reference) {
    // A list has no response codes, and shows how a payment has moved on.
    const data = payments
      .filter((it) => it.reference === reference)
      .map((it) => ({ ...it, request: undefined, response_code: undefined }))
      .map((it) => (it.approved ? { ...it, status: 'Captured' } : it));
    return reference ? [200, { total_count: data.length, skip: 0, limit: 10, data }] : [422];
  }

  function route(request) {
    const [method, target] = request.line.split(' ');
    const { pathname, searchParams } = new URL(target, server.url);
    if (request.headers.authorization !== `Bearer ${ACCOUNT.secretKey}`) return [401];
    if (pathname !== '/payments') return [404];
    return method === 'POST' ? create(request) : list(searchParams.get('reference'));
  }

  const server = await startDestination((response, request) => {
    const [status, body] = route(request);
    if (behaviour.losesReplies) response.destroy();
    else
      response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
  });

  return { ...server, payments, behaviour };
}
