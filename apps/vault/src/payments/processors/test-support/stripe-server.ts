import { randomBytes } from 'node:crypto';
import { z } from 'zod';
import { startSimulation } from './simulation.js';

// A simulation of Stripe's PaymentMethods and PaymentIntents, written from its API reference. It
// knows only the parameters that are listed here, and refuses any other as Stripe does.

export const SECRET_KEY = 'sk_test_for_tests';
const VERSION = '2026-12-16.endive';

const CARDS = {
  approved: '4242424242424242',
  lacksFunds: '4000000000009995',
  stolen: '4000000000009979',
  challenged: '4000000000003220',
  frictionless: '4000000032200000',
};

const decline = (decline_code: string, advice_code?: string, code = 'card_declined') => ({
  type: 'card_error',
  code,
  decline_code,
  advice_code,
});

const DECLINES = {
  [CARDS.lacksFunds]: decline('insufficient_funds', 'try_again_later'),
  [CARDS.stolen]: decline('stolen_card', 'do_not_try_again'),
  '4000000000000127': decline(undefined, 'confirm_card_data', 'incorrect_cvc'),
};

const flag = z.enum(['true', 'false']).optional();
const whole = (least: number, most: number) =>
  z.string().regex(/^\d+$/).transform(Number).pipe(z.int().min(least).max(most));
const expand = { 'expand[0]': z.literal('latest_charge').optional() };
const metadata = z.string().max(500).optional();

const FORMS = {
  method: z.strictObject({
    type: z.literal('card'),
    'card[number]': z.string().regex(/^\d{12,19}$/),
    'card[exp_month]': whole(1, 12),
    'card[exp_year]': whole(1, 9999),
    'card[cvc]': z
      .string()
      .regex(/^\d{3,4}$/)
      .optional(),
    'billing_details[name]': z.string().max(5000).optional(),
    'billing_details[address][country]': z.string().length(2).optional(),
    'billing_details[address][postal_code]': z.string().optional(),
  }),
  intent: z.strictObject({
    amount: whole(1, 99_999_999),
    currency: z.string().regex(/^[a-z]{3}$/),
    payment_method: z.string(),
    'allowed_payment_method_types[0]': z.literal('card'),
    capture_method: z.literal('automatic'),
    setup_future_usage: z.literal('off_session').optional(),
    'metadata[payment_id]': metadata,
    'metadata[order_id]': metadata,
    'metadata[recurring_type]': metadata,
    'payment_method_options[card][network]': z
      .enum(['visa', 'mastercard', 'cartes_bancaires'])
      .optional(),
    'payment_method_options[card][request_three_d_secure]': z
      .enum(['automatic', 'any', 'challenge'])
      .optional(),
  }),
  confirm: z.strictObject({
    ...expand,
    return_url: z.url().optional(),
    error_on_requires_action: flag,
    off_session: flag,
  }),
  cancel: z.strictObject({ ...expand, cancellation_reason: z.literal('abandoned').optional() }),
  retrieve: z.strictObject(expand),
};

const idOf = (prefix: string) => `${prefix}_${randomBytes(12).toString('hex')}`;
const invalid = (status: number, code: string, more = {}) => [
  status,
  { error: { type: 'invalid_request_error', code, message: 'Simulated.', ...more } },
];

export async function startStripe() {
  const methods = new Map();
  const intents = [];
  const replies = new Map();

  function shown({ id, status, request, error, charge, confirmation }, form = {}) {
    const redirect_to_url = {
      url: server.challengeUrlOf(id),
      return_url: confirmation?.return_url,
    };
    return {
      id,
      object: 'payment_intent',
      status,
      amount: request.amount,
      currency: request.currency,
      last_payment_error: (status === 'requires_payment_method' && error) || null,
      next_action:
        status === 'requires_action' ? { type: 'redirect_to_url', redirect_to_url } : null,
      latest_charge: (form['expand[0]'] ? charge : charge?.id) ?? null,
    };
  }

  function authorize(intent, error, three_d_secure = null) {
    const isMastercard = /^5[1-5]/.test(intent.card['card[number]']);
    const card = {
      network_transaction_id: `10410011411${intents.indexOf(intent)}`,
      transaction_link_id: isMastercard ? randomBytes(11).toString('hex') : null,
      three_d_secure,
    };
    const charge = { id: idOf('ch'), payment_method_details: { card } };
    Object.assign(intent, {
      status: error ? 'requires_payment_method' : 'succeeded',
      error,
      charge,
    });
  }

  const outOfTurn = (intent) =>
    invalid(400, 'payment_intent_unexpected_state', { payment_intent: shown(intent) });

  const actions = {
    method(form) {
      if (form['card[exp_year]'] < 2028)
        return [402, { error: { type: 'card_error', code: 'invalid_expiry_year' } }];
      const id = idOf('pm');
      methods.set(id, form);
      return [200, { id, object: 'payment_method' }];
    },
    intent(request) {
      const card = methods.get(request.payment_method);
      if (!card) return invalid(400, 'resource_missing', { param: 'payment_method' });
      intents.push({ id: idOf('pi'), status: 'requires_confirmation', request, card });
      return [200, shown(intents.at(-1))];
    },
    confirm(form, intent) {
      if (intent.status !== 'requires_confirmation') return outOfTurn(intent);
      intent.confirmation = form;
      const number = intent.card['card[number]'];
      const asked = intent.request['payment_method_options[card][request_three_d_secure]'];
      if (asked && number === CARDS.frictionless)
        authorize(intent, null, { authentication_flow: 'frictionless', result: 'authenticated' });
      else if (form.off_session || (number !== CARDS.challenged && asked !== 'challenge'))
        authorize(intent, DECLINES[number]);
      else if (form.error_on_requires_action)
        authorize(intent, decline('authentication_required', undefined, 'authentication_required'));
      else intent.status = 'requires_action';
      const reply = shown(intent, form);
      return intent.error
        ? [402, { error: { ...intent.error, payment_intent: reply } }]
        : [200, reply];
    },
    cancel(form, intent) {
      if (!intent.status.startsWith('requires_')) return outOfTurn(intent);
      intent.status = 'canceled';
      return [200, shown(intent, form)];
    },
    retrieve: (form, intent) => [200, shown(intent, form)],
  };

  function answer(id: string, isApproved: boolean) {
    const intent = intents.find((it) => it.id === id);
    const failure = {
      type: 'invalid_request_error',
      code: 'payment_intent_authentication_failure',
    };
    const result = isApproved ? 'authenticated' : 'failed';
    if (intent.status === 'requires_action')
      authorize(intent, isApproved ? null : failure, { authentication_flow: 'challenge', result });
    return `${intent.confirmation.return_url}?payment_intent=${id}`;
  }

  function perform({ method, pathname, searchParams, body }) {
    const [, id, step = 'retrieve'] =
      /^\/v1\/payment_intents\/(\w+)(?:\/(confirm|cancel))?$/.exec(pathname) ?? [];
    const name = id
      ? step
      : { '/v1/payment_methods': 'method', '/v1/payment_intents': 'intent' }[pathname];
    const intent = intents.find((it) => it.id === id);
    if (!name || (id && !intent) || (method === 'GET') !== (name === 'retrieve'))
      return invalid(404, 'resource_missing');
    const fields = method === 'GET' ? searchParams : new URLSearchParams(body);
    const { data, error } = FORMS[name].safeParse(Object.fromEntries(fields));
    if (data) return actions[name](data, intent);
    const [{ keys, path }] = error.issues;
    return invalid(400, keys ? 'parameter_unknown' : 'parameter_invalid', {
      param: (keys ?? path)[0],
    });
  }

  function route(request) {
    const { method, pathname, headers, body } = request;
    if (headers.authorization !== `Bearer ${SECRET_KEY}`) return invalid(401, 'api_key_invalid');
    const isForm =
      method === 'GET' || headers['content-type'] === 'application/x-www-form-urlencoded';
    if (headers['stripe-version'] !== VERSION || !isForm) return invalid(400, 'header_invalid');
    const key = headers['idempotency-key'];
    const first = replies.get(key) ?? { sent: pathname + body, reply: perform(request) };
    if (key) replies.set(key, first);
    return first.sent === pathname + body
      ? first.reply
      : [400, { error: { type: 'idempotency_error' } }];
  }

  const server = await startSimulation(route, answer);
  const taken = () =>
    intents.filter((it) => it.status === 'succeeded').map((it) => it.request.amount);

  return {
    ...server,
    intents,
    cards: CARDS,
    environment: {
      CLOISTER_PROCESSOR: 'stripe',
      CLOISTER_PROCESSOR_URL: server.url,
      CLOISTER_PROCESSOR_SECRET: SECRET_KEY,
    },
    money: () => ({ taken: taken(), held: [] }),
    lastSent() {
      const { card, confirmation } = intents.at(-1);
      return {
        number: card['card[number]'],
        cvc: card['card[cvc]'],
        country: card['billing_details[address][country]'],
        postalCode: card['billing_details[address][postal_code]'],
        isOffSession: confirmation.off_session === 'true',
      };
    },
  };
}
