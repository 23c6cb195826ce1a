import { randomBytes } from 'node:crypto';
import { z } from 'zod';
import { startSimulation } from './simulation.js';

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
  '30043': '4539253655711767',
};

const CARDS = {
  approved: '4242424242424242',
  lacksFunds: DECLINED_CARDS['20051'],
  stolen: DECLINED_CARDS['30043'],
  challenged: DECLINED_CARDS['20154'],
  frictionless: '4485040371536584',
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
  billing_address: z
    .strictObject({ country: z.string().length(2), zip: z.string().max(50).optional() })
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
  // This is the limit for Amex. Other cards allow 50.
  reference: z.string().max(30, 'reference_invalid'),
  processing_channel_id: z.literal(ACCOUNT.channelId),
  payment_type: z.enum(['Regular', 'Recurring', 'MOTO', 'Installment', 'Unscheduled']),
  merchant_initiated: z.boolean(),
  previous_payment_id: z.string().max(100).optional(),
  capture: z.boolean().default(true),
  metadata: z.record(z.string(), z.union([z.string(), z.number(), z.boolean()])).optional(),
  processing: z
    .strictObject({
      preferred_scheme: z.enum(['visa', 'mastercard', 'cartes_bancaires']).optional(),
      scheme_transaction_link_id: z.string().max(22).optional(),
    })
    .optional(),
  '3ds': z
    .strictObject({
      enabled: z.boolean(),
      allow_upgrade: z.boolean().optional(),
      challenge_indicator: z.enum(['no_preference', 'challenge_requested']).optional(),
    })
    .optional(),
  success_url: z.url().max(255).optional(),
  failure_url: z.url().max(255).optional(),
});

const STEPS = { CLP: 100, BHD: 10, IQD: 10, JOD: 10, KWD: 10, LYD: 10, OMR: 10, TND: 10 };

const isMastercard = ({ source }) => source.token_type === 'mdes' || /^5[1-5]/.test(source.number);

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
  )
  .refine((it) => !it['3ds']?.enabled || (it.success_url && it.failure_url), 'success_url_required')
  .refine(
    (it) =>
      !it.merchant_initiated || !isMastercard(it) || it.processing?.scheme_transaction_link_id,
    'scheme_transaction_link_id_required',
  );

export async function startCheckoutCom() {
  const payments = [];
  const replies = new Map();
  const shown = (payment) => ({ ...payment, request: undefined });
  /** Only the reply to the request itself, and the payment's actions, have a response code. */
  const details = (payment) => ({ ...shown(payment), response_code: undefined });

  function authorize(payment, code?: string) {
    const { request } = payment;
    const processing = {
      scheme_transaction_link_id: isMastercard(request)
        ? randomBytes(11).toString('hex')
        : undefined,
      recommendation_code: { '20051': '02', '30043': '03' }[code],
    };
    Object.assign(payment, {
      approved: !code,
      status: code ? 'Declined' : request.capture ? 'Captured' : 'Authorized',
      response_code: code ?? '10000',
      scheme_id: `48934106549165${payments.indexOf(payment)}`,
      processing,
      _links: {},
    });
  }

  function pay(request) {
    const { reference, amount, source, '3ds': threeDS } = request;
    const payment = { id: `pay_${randomBytes(13).toString('hex')}`, reference, amount, request };
    payments.push(payment);
    const [code] = Object.entries(DECLINED_CARDS).find(([, it]) => it === source.number) ?? [];
    const isAsked = threeDS?.challenge_indicator === 'challenge_requested';
    const upgrades = code === '20154' && threeDS?.allow_upgrade !== false;
    if (threeDS?.enabled && source.number === CARDS.frictionless)
      payment['3ds'] = { challenged: false, authentication_response: 'Y' };
    else if (server.behaviour.forces3ds || upgrades || isAsked) {
      const _links = { redirect: { href: server.challengeUrlOf(payment.id) } };
      return [
        202,
        shown(Object.assign(payment, { status: 'Pending', '3ds': { enrolled: 'Y' }, _links })),
      ];
    }
    authorize(payment, code);
    // The capture follows the reply.
    return [201, { ...shown(payment), status: code ? 'Declined' : 'Authorized' }];
  }

  function answer(id: string, isApproved: boolean) {
    const payment = payments.find((it) => it.id === id);
    if (payment.status === 'Pending') {
      payment['3ds'] = { challenged: true, authentication_response: isApproved ? 'Y' : 'N' };
      authorize(payment, isApproved ? undefined : '20151');
    }
    const { success_url, failure_url } = payment.request;
    return `${payment.approved ? success_url : failure_url}?cko-session-id=sid_${id.slice(4)}`;
  }

  function create(body: string) {
    const { data: request, error } = requestSchema.safeParse(JSON.parse(body));
    const refusesToken = server.behaviour.refusesTokens && request?.source.type === 'network_token';
    const error_codes = refusesToken ? ['eci_required'] : error?.issues.map((it) => it.message);
    return error_codes ? [422, { error_type: 'request_invalid', error_codes }] : pay(request);
  }

  function act(payment, action: string) {
    if (payment.status !== 'Authorized') return [403];
    payment.status = { captures: 'Captured', voids: 'Voided' }[action];
    return [202, { action_id: `act_${randomBytes(13).toString('hex')}` }];
  }

  function list(reference) {
    const data = payments.filter((it) => it.reference === reference && !server.behaviour.lags);
    const page = { total_count: data.length, skip: 0, limit: 10, data: data.map(details) };
    return reference ? [200, page] : [422];
  }

  function route({ method, pathname, searchParams, headers, body }) {
    if (headers.authorization !== `Bearer ${ACCOUNT.secretKey}`) return [401];
    const [path, id, action] =
      /^\/payments(?:\/(\w+)(?:\/(captures|voids|actions))?)?$/.exec(pathname) ?? [];
    const payment = payments.find((it) => it.id === id);
    if (!path || (id && !payment)) return [404];
    if (method === 'GET' && action)
      return [200, [{ type: 'Authorization', response_code: payment.response_code }]];
    if (method === 'GET') return id ? [200, details(payment)] : list(searchParams.get('reference'));

    const key = headers['cko-idempotency-key'];
    if (headers['content-type'] !== 'application/json' || !key) return [400];
    const reply = replies.get(key) ?? (id ? act(payment, action) : create(body));
    if (reply[0] < 300) replies.set(key, reply);
    return reply;
  }

  const server = await startSimulation(route, answer);
  // `forces3ds` is a risk rule of the account. With `lags`, no list has any payment yet.
  Object.assign(server.behaviour, { forces3ds: false, lags: false, refusesTokens: false });
  const amountsIn = (status) =>
    payments.filter((it) => it.status === status).map((it) => it.amount);

  return {
    ...server,
    payments,
    cards: CARDS,
    environment: {
      CLOISTER_PROCESSOR: 'checkout.com',
      CLOISTER_PROCESSOR_URL: server.url,
      CLOISTER_PROCESSOR_SECRET: ACCOUNT.secretKey,
      CLOISTER_PROCESSOR_CHANNEL: ACCOUNT.channelId,
    },
    money: () => ({ taken: amountsIn('Captured'), held: amountsIn('Authorized') }),
    /** What the latest charge had of a card and its address. */
    lastSent() {
      const { source, merchant_initiated: isOffSession } = payments.at(-1).request;
      const { country, zip: postalCode } = source.billing_address ?? {};
      return { number: source.number, cvc: source.cvv, country, postalCode, isOffSession };
    },
  };
}
